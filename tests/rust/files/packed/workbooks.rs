//! Sheets and their cells, in each kind of workbook.

use super::super::support::{assert_refused, read};
use super::makers::*;
use super::outcomes::*;

#[test]
fn a_sheet_reads_like_the_csv_file_that_it_would_be_saved_as() {
    for make in WORKBOOKS {
        for (sheet, settings) in [
            ("from|to|weight;a|b|0.1;b|c|2;c|d|", ""),
            ("|oak|ash|elm;p1|1||3;p2|||;p3|0|2|1", "bipartite"),
            ("0|1|1;1|0|0;1|0|0", ""),
            ("A title||;||;from|to|year;1|2|1999;2|3|2001", ""),
        ] {
            let csv = sheet.replace('|', ",").replace(';', "\n");
            let wanted = graph(csv.as_bytes(), settings);
            assert!(!wanted.starts_with("line"), "{wanted}");
            assert_eq!(graph(&make(&[("S", sheet)]), settings), wanted);
        }
        assert_eq!(degrees(&make(&[("S", "degree;2;1;1")])).unwrap(), [2, 1, 1]);
    }
}

#[test]
fn a_table_may_stand_anywhere_and_a_line_is_a_row() {
    for make in WORKBOOKS {
        assert_eq!(graph(&make(&[("S", ";;||from|to; ||a|b;||b|c")]), ""), "3: a-b, b-c");
        assert_refused(read(make(&[("S", ";;|from|to;|a|b;;|b|c;|c|")]), ""), 7, "");
    }
}

#[test]
fn text_stays_text() {
    for make in WORKBOOKS {
        let book = make(&[("S", "from|to;'007|7;#1 a|''t Hof;%x|a, \"b\";c # d|*Vertices;é|1e21")]);
        let wanted = "10: 007-7, #1 a-'t Hof, %x-a, \"b\", c # d-*Vertices, é-1e21";
        assert_eq!(graph(&book, ""), wanted);
        assert_eq!(warning(&book, "", "line_break"), None);

        let book = make(&[("S", "from|to;a|b;b|New\nYork;New\nYork|c")]);
        assert_eq!(graph(&book, ""), "4: a-b, b-New York, New York-c");
        let warning = warning(&book, "", "line_break").unwrap();
        assert!(warning.starts_with("line 3: ") && warning.contains("one: 2"), "{warning}");
    }
}

#[test]
fn dates_flags_errors_and_formulas_are_spelled_out() {
    let styles = "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='46'/>\
                  </cellXfs></styleSheet>";
    let book = |cell: &str| {
        let row = |a: u32, cell: &str| format!("<row><c><v>{a}</v></c><c><v>9</v></c>{cell}</row>");
        let rows = row(7, "<c><v>5</v></c>") + &row(8, cell);
        xlsx_of(&[("S", rows)], &[("xl/styles.xml", styles)])
    };
    for (cell, wanted) in [
        ("<c s='1'><v>43831</v></c>", "2020-01-01"),
        ("<c s='1'><v>43831.75</v></c>", "2020-01-01T18:00:00"),
        ("<c s='1'><v>0.5</v></c>", "12:00:00"),
        ("<c s='1'><v>1e300</v></c>", "1e300"),
        ("<c s='2'><v>1.5</v></c>", "PT36H00M00S"),
        ("<c t='d'><v>2020-01-01T00:00:00</v></c>", "2020-01-01"),
        ("<c t='b'><v>1</v></c>", "TRUE"),
        ("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!"),
        ("<c><f>1/10</f><v>0.10000000000000001</v></c>", "0.1"),
        ("<c><f>1+1</f><v/></c>", "#N/A"),
    ] {
        let graph = graph(&book(cell), "input_format=edges header=false");
        assert!(graph.ends_with(&format!("8-9 {wanted}")), "{graph}");
    }
    let warning = warning(&book("<c><f>1+1</f></c>"), "input_format=edges", "uncalculated");
    assert!(warning.unwrap().contains("the formula in C2"));
}

#[test]
fn the_first_sheet_that_shows_something_is_read_and_the_others_are_named() {
    for make in WORKBOOKS {
        let sheets = [("Blank", " "), ("_Old", "x|y;y|z"), ("Now", "a|b;b|c"), ("1", "p|q;q|r")];
        let book = make(&sheets);
        assert_eq!(graph(&book, ""), "3: a-b, b-c");
        let sentence = warning(&book, "", "several_sheets").unwrap();
        assert!(sentence.contains("`Now` is read, and not `_Old`, `1`"), "{sentence}");
        assert_eq!(warning(&make(&sheets[..2]), "", "several_sheets"), None);

        for settings in ["sheet=_Old", "sheet=_OLD", "sheet=2"] {
            assert_eq!(graph(&book, settings), "3: x-y, y-z");
            assert_eq!(warning(&book, settings, "several_sheets"), None);
        }
        assert_eq!(graph(&book, "sheet=1"), "3: p-q, q-r");
        assert!(warning(&book, "sheet=1", "name_or_number").unwrap().contains("`Blank`"));
        assert_fails(&book, "sheet=5", "no_such_sheet", "`Blank`, `_Old`, `Now`, `1`");
        assert_fails(&book, "sheet=Blank", "no_such_sheet", "is empty");
        assert_fails(&make(&sheets[..1]), "", "unsupported_format", "all empty");
        assert_fails(&make(&[sheets[2], sheets[2]]), "", "damaged_file", "two sheets");
    }
}

fn repeated(rows: u64, columns: u64, value: &str) -> String {
    format!(
        "<table:table-row table:number-rows-repeated='{rows}'>\
         <table:table-cell table:number-columns-repeated='{columns}' {value}/></table:table-row>"
    )
}

#[test]
fn repeats_are_written_out_but_the_empty_rest_of_a_sheet_costs_nothing() {
    let rows = repeated(4, 1, "office:value='3'") + &repeated(1_048_572, 16_384, "");
    assert_eq!(degrees(&ods_of(&[("S", rows)], "")).unwrap(), [3; 4]);
}

#[test]
fn a_small_file_that_stands_for_too_much_is_refused() {
    let (one, long) = ("office:value='1'", "x".repeat(32_000));
    let far = "<row><c><v>1</v></c></row><row r='1048576'><c r='XFD1048576'><v>1</v></c></row>";
    let corners = [0, 65_535].map(|at| cell_record(0x203, at, at, &[0; 8])).concat();
    let sheet = |rows: String| ods_of(&[("S", rows)], "");
    let half = repeated(3000, 3000, one);
    let padded = "<table:table-row><table:table-cell table:number-columns-repeated='16000'/>\
                  <table:table-cell/></table:table-row>";
    for book in [
        xlsx_of(&[("S", far.to_owned())], &[]),
        xls_of(&[("S", corners)], &[]),
        sheet(repeated(1_000_000, 16_000, one)),
        sheet(repeated(u64::MAX, u64::MAX, one)),
        sheet(repeated(1, 16_000, one) + &repeated(1_000_000, 1, "") + &repeated(1, 1, one)),
        sheet(padded.repeat(2000)),
        ods_of(&[("A", half.clone()), ("B", half)], ""),
    ] {
        assert_fails(&book, "", "too_large", "16777216 cells");
    }

    let strings = format!("<sst><si><t>{long}</t></si></sst>");
    let rows = "<row><c t='s'><v>0</v></c></row>".repeat(34_000);
    let copies = (0..34_000).flat_map(|row| cell_record(0xFD, row, 0, &[0; 4])).collect();
    let font = format!("<fonts><font><name val='{long}'/></font></fonts>");
    let styles = "<xf fontId='0'/>".repeat(34_000);
    let styles = format!("<styleSheet>{font}<cellXfs>{styles}</cellXfs></styleSheet>");
    for book in [
        xlsx_of(&[("S", rows)], &[("xl/sharedStrings.xml", &strings)]),
        xlsx_of(&[("S", String::new())], &[("xl/styles.xml", &styles)]),
        xls_of(&[("S", copies)], &string_records(&[&long])),
        sheet(repeated(1000, 1000, &format!("office:string-value='{long}'"))),
    ] {
        assert_fails(&book, "", "too_large", "1 GiB");
    }
    assert_fails(&sheet(repeated(2_000_000, 1, one)), "", "unsupported_format", "1048576 rows");
}

#[test]
fn locked_workbooks_and_other_documents_are_refused_by_name() {
    let rows = repeated(2, 1, "office:value='1'");
    let text =
        [("mimetype", &[b'x'; 50][..]), ("META-INF/manifest.xml", b""), ("content.xml", b"")];
    for (file, words) in [
        (compound("EncryptedPackage", b"secret"), "password"),
        (xls_of(&[], &record(0x2F, &[0; 6])), "password"),
        (ods_of(&[("S", rows)], "<manifest:encryption-data/>"), "password"),
        (compound("WordDocument", b"words"), "no workbook"),
        (zip(&[("_rels/.rels", b""), ("xl/workbook.bin", b"")]), ".xlsb"),
        (zip(&text), "no spreadsheet"),
    ] {
        assert_fails(&file, "", "unsupported_format", words);
    }
}
