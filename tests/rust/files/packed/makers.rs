//! The least of each kind of file that its readers accept.

use std::io::{Cursor, Write};

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

/// What an archive says of a file.
pub struct Entry {
    pub flags: u16,
    pub method: u16,
    pub checksum: u32,
    pub size: u32,
}

pub fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    zip_with(files, |_| {})
}

pub fn zip_with(files: &[(&str, &[u8])], change: impl Fn(&mut Entry)) -> Vec<u8> {
    let (mut archive, mut directory) = (Vec::new(), Vec::new());
    for &(name, bytes) in files {
        let gzipped = gzip(bytes);
        let (deflated, end) = gzipped[10..].split_at(gzipped.len() - 18);
        let checksum = u32::from_le_bytes(end[..4].try_into().unwrap());
        let mut entry = Entry { flags: 1 << 11, method: 8, checksum, size: bytes.len() as u32 };
        change(&mut entry);
        let data = if entry.method == 0 { bytes } else { deflated };
        let fields = [
            &[20, entry.flags, entry.method, 0, 33].map(u16::to_le_bytes).concat()[..],
            &[entry.checksum, data.len() as u32, entry.size].map(u32::to_le_bytes).concat(),
            &(name.len() as u32).to_le_bytes(),
        ]
        .concat();
        let (start, name) = ((archive.len() as u32).to_le_bytes(), name.as_bytes());
        directory.extend([b"PK\x01\x02\x14\0", &fields[..], &[0; 10], &start, name].concat());
        archive.extend([b"PK\x03\x04", &fields[..], name, data].concat());
    }
    let counts = [0, 0, files.len() as u16, files.len() as u16].map(u16::to_le_bytes).concat();
    let places = [directory.len() as u32, archive.len() as u32].map(u32::to_le_bytes).concat();
    [&archive[..], &directory, b"PK\x05\x06", &counts, &places, &[0; 2]].concat()
}

pub fn npy(dtype: &str, shape: &str, is_fortran: bool, cells: &[u8]) -> Vec<u8> {
    let order = if is_fortran { "True" } else { "False" };
    let header = format!("{{'descr': {dtype}, 'fortran_order': {order}, 'shape': {shape}, }}  \n");
    [b"\x93NUMPY\x01\0", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), cells]
        .concat()
}

/// Sheets by name, as rows of cells between bars. A cell is a number if it looks like one and does
/// not start with `'`. A sheet is hidden if its name starts with `_`.
pub type Sheets<'a> = [(&'a str, &'a str)];
pub type Maker = fn(&Sheets) -> Vec<u8>;
pub const WORKBOOKS: [Maker; 3] = [xlsx, xls, ods];

enum Cell<'a> {
    Empty,
    Number(f64),
    Text(&'a str),
}

fn rows(sheet: &str) -> impl Iterator<Item = impl Iterator<Item = Cell<'_>>> {
    sheet.split(';').map(|row| {
        row.split('|').map(|cell| match cell.parse() {
            Ok(number) => Cell::Number(number),
            _ if cell.is_empty() => Cell::Empty,
            _ => Cell::Text(cell.strip_prefix('\'').unwrap_or(cell)),
        })
    })
}

/// Each sheet with its cells in XML, between the tags of a row.
fn marked_up<'a>(
    sheets: &Sheets<'a>,
    tag: &str,
    cell: fn(Cell) -> String,
) -> Vec<(&'a str, String)> {
    let sheet = |text| {
        rows(text)
            .map(|row| format!("<{tag}>{}</{tag}>", row.map(cell).collect::<String>()))
            .collect()
    };
    sheets.iter().map(|&(name, text)| (name, sheet(text))).collect()
}

pub fn xlsx(sheets: &Sheets) -> Vec<u8> {
    let cell = |cell: Cell| match cell {
        Cell::Empty => "<c/>".to_owned(),
        Cell::Number(number) => format!("<c><v>{number:?}</v></c>"),
        Cell::Text(text) => {
            format!("<c t='inlineStr'><is><t xml:space='preserve'>{text}</t></is></c>")
        }
    };
    xlsx_of(&marked_up(sheets, "row", cell), &[])
}

/// From the XML of each sheet's rows. Every sheet claims to be as large as can be.
pub fn xlsx_of(sheets: &[(&str, String)], more: &[(&str, &str)]) -> Vec<u8> {
    let link = |id: usize, kind: &str, target: &str| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!("<Relationship Id='r{id}' Type='{kinds}/{kind}' Target='{target}'/>")
    };
    let (mut list, mut links, mut parts) = (String::new(), String::new(), Vec::new());
    for (id, (name, rows)) in sheets.iter().enumerate() {
        let state = if name.starts_with('_') { "hidden" } else { "visible" };
        list += &format!("<sheet name='{name}' state='{state}' r:id='r{id}'/>");
        links += &link(id, "worksheet", &format!("worksheets/{id}.xml"));
        let size = "<dimension ref='A1:XFD1048576'/>";
        let sheet = format!("<worksheet>{size}<sheetData>{rows}</sheetData></worksheet>");
        parts.push((format!("xl/worksheets/{id}.xml"), sheet));
    }
    let root = link(0, "officeDocument", "xl/workbook.xml");
    let fixed = [
        ("_rels/.rels", format!("<Relationships>{root}</Relationships>")),
        ("xl/_rels/workbook.xml.rels", format!("<Relationships>{links}</Relationships>")),
        ("xl/workbook.xml", format!("<workbook><sheets>{list}</sheets></workbook>")),
    ];
    let parts = (parts.iter().map(|(name, text)| (name.as_str(), text.as_str())))
        .chain(fixed.iter().map(|(name, text)| (*name, text.as_str())))
        .chain(more.iter().copied());
    zip(&parts.map(|(name, text)| (name, text.as_bytes())).collect::<Vec<_>>())
}

pub fn ods(sheets: &Sheets) -> Vec<u8> {
    let cell = |cell: Cell| match cell {
        Cell::Empty => "<table:table-cell/>".to_owned(),
        Cell::Number(number) => format!("<table:table-cell office:value='{number:?}'/>"),
        Cell::Text(text) => format!(
            "<table:table-cell office:value-type='string'><text:p>{text}</text:p></table:table-cell>"
        ),
    };
    ods_of(&marked_up(sheets, "table:table-row", cell), "")
}

/// From the XML of each sheet's rows, and of the manifest's entry for them.
pub fn ods_of(sheets: &[(&str, String)], entry: &str) -> Vec<u8> {
    let mut content = "<office:document-content><style:style style:name='_'>\
                       <style:table-properties table:display='false'/></style:style>"
        .to_owned();
    for (name, rows) in sheets {
        let style = &name[..1];
        content += &format!("<table:table table:name='{name}' table:style-name='{style}'>");
        content += &format!("{rows}</table:table>");
    }
    content += "</office:document-content>";
    let manifest = format!("<manifest:file-entry>{entry}</manifest:file-entry>");
    zip(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", manifest.as_bytes()),
        ("content.xml", content.as_bytes()),
    ])
}

pub fn record(kind: u16, data: &[u8]) -> Vec<u8> {
    [&kind.to_le_bytes(), &(data.len() as u16).to_le_bytes(), data].concat()
}

pub fn cell_record(kind: u16, row: usize, column: usize, value: &[u8]) -> Vec<u8> {
    let place = [row as u16, column as u16, 0].map(u16::to_le_bytes).concat();
    record(kind, &[&place, value].concat())
}

pub fn xls(sheets: &Sheets) -> Vec<u8> {
    let (mut strings, mut made) = (Vec::new(), Vec::new());
    for &(name, text) in sheets {
        let mut records = Vec::new();
        for (row, cells) in rows(text).enumerate() {
            for (column, cell) in cells.enumerate() {
                records.extend(match cell {
                    Cell::Empty => Vec::new(),
                    Cell::Number(number) => cell_record(0x203, row, column, &number.to_le_bytes()),
                    Cell::Text(text) => {
                        strings.push(text);
                        cell_record(0xFD, row, column, &(strings.len() as u32 - 1).to_le_bytes())
                    }
                });
            }
        }
        made.push((name, records));
    }
    xls_of(&made, &string_records(&strings))
}

/// Every string has its first letter in one record, and the rest in those that follow.
pub fn string_records(strings: &[&str]) -> Vec<u8> {
    let mut records = record(0xFC, &[0; 8]);
    for string in strings {
        let wide: Vec<u8> = string.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let length = (wide.len() as u16 / 2).to_le_bytes();
        records.extend(record(0x3C, &[&length[..], &[1], &wide[..2]].concat()));
        records
            .extend(wide[2..].chunks(8000).flat_map(|more| record(0x3C, &[&[1], more].concat())));
    }
    records
}

/// From the records of each sheet, and those that they share.
pub fn xls_of(sheets: &[(&str, Vec<u8>)], shared: &[u8]) -> Vec<u8> {
    let part = |kind: u8, records: &[u8]| {
        [&record(0x809, &[0, 6, kind, 0]), records, &record(0x0A, &[])].concat()
    };
    let list_size: usize = sheets.iter().map(|(name, _)| 12 + name.len()).sum();
    let (mut list, mut parts) = (Vec::new(), Vec::new());
    for (name, records) in sheets {
        let start = ((12 + list_size + shared.len() + parts.len()) as u32).to_le_bytes();
        let flags = [u8::from(name.starts_with('_')), 0, name.len() as u8, 0];
        list.extend(record(0x85, &[&start, &flags, name.as_bytes()].concat()));
        parts.extend(part(0x10, records));
    }
    compound("Workbook", &[part(5, &[&list, shared].concat()), parts].concat())
}

pub fn compound(name: &str, bytes: &[u8]) -> Vec<u8> {
    let empty = Cursor::new(Vec::new());
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, empty).unwrap();
    file.create_stream(name).unwrap().write_all(bytes).unwrap();
    file.flush().unwrap();
    file.into_inner().into_inner()
}
