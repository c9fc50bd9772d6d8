//! The checks of the fuzz targets: on inputs where they once failed, and on seeded noise.
#![cfg(feature = "io")]

use rand::{RngExt, SeedableRng};

#[path = "fuzz/checks/calls.rs"]
mod calls;
#[path = "fuzz/checks/readers.rs"]
mod readers;

#[test]
fn graphs_come_back_as_they_were_written() {
    let findings: [&[u8]; 4] = [
        b"\x30a,b\nb,#,2\n",
        b"\0a(b {0,,a(b {0,, w,1 {}\n",
        b"1  7%8\n9 1 7t\t2\n8\n",
        b"\x01; 1 2'1 ,\n2 \n",
    ];
    for input in findings {
        assert!(readers::graphs(input), "{}", input.escape_ascii());
    }
}

#[test]
fn random_sequences_of_calls_end_in_a_status() {
    let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
    let graphs: usize = (0..300).map(|_| calls::run(&rng.random::<[u8; 200]>())).sum();
    assert!(graphs > 100, "{graphs}");
}
