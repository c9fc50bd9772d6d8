//! Inputs on which the fuzz targets once failed, through the same checks.
#![cfg(feature = "io")]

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
