//! Files that were cut short or garbled, and readings that are cancelled.

use std::ops::ControlFlow;

use degseq::io::Source;
use degseq::{Control, Error};

use super::super::support::{options, read};
use super::makers::*;
use super::outcomes::*;

fn samples() -> Vec<Vec<u8>> {
    let array = npy("'|u1'", "(4, 2)", false, &[0, 1, 1, 2, 2, 3, 3, 4]);
    let books = WORKBOOKS.map(|make| make(&[("S", "from|to;a|b;b|3")]));
    books.into_iter().chain([zip(&[("e.txt", b"a b\nb c\n")]), array]).collect()
}

#[test]
fn a_file_that_was_cut_short_never_gives_part_of_a_graph() {
    for file in samples() {
        let whole = graph(&file, "");
        for length in (8..file.len()).step_by(7) {
            match read(&file[..length], "") {
                Err(error) => assert_eq!(error.message().kind(), "damaged_file", "{error}"),
                Ok(_) => assert_eq!(graph(&file[..length], ""), whole),
            }
        }
    }
}

#[test]
fn a_garbled_byte_is_refused_or_changes_nothing_where_there_is_a_checksum() {
    for file in samples().into_iter().filter(|file| file.starts_with(b"PK")) {
        let whole = graph(&file, "");
        for at in (4..file.len()).step_by(3) {
            let mut garbled = file.clone();
            garbled[at] ^= 0x55;
            assert!(read(&garbled, "").is_err() || graph(&garbled, "") == whole, "{at}");
        }
    }
}

#[test]
fn a_record_that_makes_calamine_panic_is_a_refusal() {
    // A run of numbers whose last column lies before its first.
    let backwards = record(0xBD, &[0, 0, 9, 0, 0, 0]);
    assert_fails(&xls_of(&[("S", backwards)], &[]), "", "damaged_file", "workbook");
}

#[test]
fn unpacking_can_be_cancelled() {
    for file in samples() {
        for allowed in [0, 2] {
            let mut calls = 0;
            let mut control = Control::new(|progress| {
                // Longer than the pause between reports, so that none is skipped.
                std::thread::sleep(std::time::Duration::from_millis(21));
                calls += usize::from(progress.stage == "unpacking");
                if calls > allowed { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
            let outcome = options("").read_graph(Source::bytes(&file), &mut control);
            assert!(matches!(outcome, Err(Error::Cancelled)), "{allowed}");
        }
    }
}
