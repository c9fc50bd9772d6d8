//! A zip archive of one file.

use degseq::Control;
use degseq::io::Source;

use super::super::support::{assert_refused, described, options, read, read_named};
use super::makers::*;
use super::outcomes::*;

const PATH: &[u8] = b"a b\nb c\n";

#[test]
fn the_one_file_is_read_whatever_macos_put_beside_it() {
    let files = [
        ("data/", &b""[..]),
        ("data/.DS_Store", b"\0\0\0\x01"),
        ("data/edges.txt", PATH),
        ("__MACOSX/data/._edges.txt", b"\0\x05"),
    ];
    assert_eq!(graph(&zip(&files), ""), "3: a-b, b-c");
    assert_eq!(graph(&zip_with(&files, |entry| entry.method = 0), ""), "3: a-b, b-c");
    assert_eq!(graph(&gzip(&zip(&files)), ""), "3: a-b, b-c");
    assert_eq!(degrees(&zip(&[("d.txt", b"2\n1\n1\n")])).unwrap(), [2, 1, 1]);
    assert_refused(read(zip(&[("e.txt", b"a b\nb c\nc\n")]), ""), 3, "");
}

#[test]
fn the_inner_name_decides_the_format_and_the_encoding_applies() {
    let lists = zip(&[("lists.adjlist", b"a b c\nb c d\n")]);
    assert_eq!(described(&read_named("x.sif.zip", lists, "").unwrap()), "4: a-b, a-c, b-c, b-d");
    assert_eq!(degrees(&zip(&[("d.distrib", b"1 2\n2 1\n")])).unwrap().len(), 3);
    assert_eq!(graph(&zip(&[("e", b"\xE9 b\nb c\n")]), "encoding=latin1"), "3: é-b, b-c");
}

#[test]
fn a_path_is_read_like_its_bytes() {
    let path = std::env::temp_dir().join(format!("degseq-{}-edges.zip", std::process::id()));
    std::fs::write(&path, zip(&[("edges.txt", PATH)])).unwrap();
    let file = options("").read_graph(Source::path(&path), &mut Control::default());
    std::fs::remove_file(path).unwrap();
    assert_eq!(described(&file.unwrap()), "3: a-b, b-c");
}

#[test]
fn the_file_may_be_a_workbook_or_an_array_but_no_archive() {
    for make in WORKBOOKS {
        let book = make(&[("A", "x|y;y|z"), ("B", "a|b;b|c")]);
        assert_eq!(graph(&zip(&[("book", &book)]), "sheet=B"), "3: a-b, b-c");
    }
    let array = npy("'|u1'", "(3,)", false, &[2, 1, 1]);
    assert_eq!(degrees(&zip(&[("arr_0.npy", &array)])).unwrap(), [2, 1, 1]);
    for inner in [zip(&[("edges.txt", PATH)]), gzip(PATH)] {
        assert_fails(&zip(&[("inner", &inner)]), "", "unsupported_format", "unpack `inner`");
    }
}

#[test]
fn several_files_are_named_and_none_is_read() {
    let two = zip(&[("edges.csv", PATH), ("nodes.csv", PATH)]);
    assert_fails(&two, "", "several_files", "2 files (`edges.csv`, `nodes.csv`)");
    let names: Vec<_> = (0..30).map(|number| number.to_string()).collect();
    let many: Vec<_> = names.iter().map(|name| (name.as_str(), PATH)).collect();
    assert_fails(&zip(&many), "", "several_files", "`7` and 22 more");
    assert_fails(&zip(&[]), "", "unsupported_format", "no file");
    assert_fails(&zip(&[("folder/", b"")]), "", "unsupported_format", "no file");
}

#[test]
fn what_an_archive_says_of_a_file_is_checked() {
    let saying = |change: fn(&mut Entry)| zip_with(&[("edges.txt", PATH)], change);
    assert_fails(&saying(|entry| entry.size = (1 << 30) + 1), "", "too_large", "1 GiB");
    assert_fails(&saying(|entry| entry.size = 4), "", "damaged_file", "");
    assert_fails(&saying(|entry| entry.size = 1 << 30), "", "damaged_file", "");
    assert_fails(&saying(|entry| entry.checksum ^= 1), "", "damaged_file", "");
    assert_fails(&saying(|entry| entry.flags |= 1), "", "unsupported_format", "password");
    assert_fails(&saying(|entry| entry.method = 12), "", "unsupported_format", "Deflate");
}
