//! NumPy's arrays.

use super::makers::*;
use super::outcomes::*;

/// The bytes of numbers, in either order.
fn cells<const N: usize>(numbers: impl IntoIterator<Item = [u8; N]>, order: char) -> Vec<u8> {
    let ordered = |mut bytes: [u8; N]| {
        if order == '>' {
            bytes.reverse();
        }
        bytes
    };
    numbers.into_iter().flat_map(ordered).collect()
}

#[test]
fn every_type_of_number_gives_the_same_degrees_in_both_byte_orders() {
    let wanted = [3_u8, 1, 0, 2];
    for order in ['<', '>'] {
        for (code, bytes) in [
            ("i1", wanted.to_vec()),
            ("u2", cells(wanted.map(|d| u16::from(d).to_le_bytes()), order)),
            ("i4", cells(wanted.map(|d| i32::from(d).to_le_bytes()), order)),
            ("u8", cells(wanted.map(|d| u64::from(d).to_le_bytes()), order)),
            ("f2", cells([0x4200, 0x3C00, 0x8000, 0x4000].map(u16::to_le_bytes), order)),
            ("f4", cells(wanted.map(|d| f32::from(d).to_le_bytes()), order)),
            ("f8", cells(wanted.map(|d| f64::from(d).to_le_bytes()), order)),
        ] {
            let array = npy(&format!("'{order}{code}'"), "(4,)", false, &bytes);
            assert_eq!(degrees(&array).unwrap(), [3, 1, 0, 2], "{order}{code}");
        }
    }
    let negative = npy("'>i2'", "(3,)", false, &cells([1, -2, 1].map(i16::to_le_bytes), '>'));
    let error = degrees(&negative).unwrap_err().to_string();
    assert!(error.starts_with("line 2: ") && error.contains("-2"), "{error}");
}

#[test]
fn fortran_order_is_not_a_transposition() {
    let settings = "directed input_format=matrix";
    let by_rows = npy("'|b1'", "(3, 3)", false, &[0, 1, 1, 0, 0, 1, 0, 0, 0]);
    let by_columns = npy("'|b1'", "(3L, 3L)", true, &[0, 0, 0, 1, 0, 0, 1, 1, 0]);
    assert_eq!(graph(&by_rows, settings), "3: 0-1, 0-2, 1-2");
    assert_eq!(graph(&by_columns, settings), "3: 0-1, 0-2, 1-2");
    let edges = npy("'|u1'", "(4, 2)", true, &[0, 1, 2, 3, 1, 2, 3, 4]);
    assert_eq!(graph(&gzip(&edges), ""), "5: 0-1, 1-2, 2-3, 3-4");
}

#[test]
fn a_float_keeps_its_shortest_spelling() {
    let numbers = [0.0, 1.0, 0.1, 1.0, 2.0, 2.5e-7, 2.0, 3.0, 3e30, 3.0, 4.0, 2e7];
    let wanted = "5: 0-1 0.1, 1-2 2.5e-7, 2-3 3e30, 3-4 20000000";
    let narrow = cells(numbers.map(|number| (number as f32).to_le_bytes()), '<');
    assert_eq!(graph(&npy("'<f4'", "(4, 3)", false, &narrow), "input_format=edges"), wanted);
    let wide = cells(numbers.map(f64::to_le_bytes), '<');
    assert_eq!(graph(&npy("'<f8'", "(4, 3)", false, &wide), "input_format=edges"), wanted);
}

#[test]
fn strings_stay_as_they_are() {
    let names = "#a\0\0b,\"c007\0é 7\0";
    for order in ['<', '>'] {
        let bytes = cells(names.chars().map(|c| u32::from(c).to_le_bytes()), order);
        let array = npy(&format!("'{order}U4'"), "(2, 2)", false, &bytes);
        assert_eq!(graph(&array, "header=false"), "4: #a-b,\"c, 007-é 7");
    }
    let bytes = npy("'|S2'", "(2, 2)", false, b"\xE9\0bbbbc\0");
    assert_eq!(graph(&bytes, "encoding=latin1"), "3: é-bb, bb-c");
}

#[test]
fn what_is_no_plain_table_is_refused_by_name() {
    for (dtype, shape, kind, words) in [
        ("'|O'", "(2,)", "unsupported_format", "pickled"),
        ("'<c16'", "(2,)", "unsupported_format", "`<c16`"),
        ("'<M8[D]'", "(2,)", "unsupported_format", "`<M8[D]`"),
        ("'<U0'", "(99999999999,)", "unsupported_format", "`<U0`"),
        ("[('a', '<i8')]", "(2,)", "unsupported_format", "records"),
        ("'|u1'", "()", "unsupported_format", "0 dimensions"),
        ("'|u1'", "(1, 2, 2)", "unsupported_format", "3 dimensions"),
        ("'|u1'", "(3,)", "unsupported_format", "more after it"),
        ("'|u1'", "(-4,)", "damaged_file", "shape"),
        ("'|u1'", "(1000000000,)", "damaged_file", "needs 1000000000 bytes, and it has 4"),
        ("'<i8'", "(200000000,)", "too_large", "1 GiB"),
        ("'<i8'", "(4294967296, 4294967296)", "too_large", "1 GiB"),
    ] {
        assert_fails(&npy(dtype, shape, false, &[1; 4]), "", kind, words);
    }
    let without_cells = npy("'<i8'", "(99999999999999, 0)", false, &[]);
    assert_eq!(graph(&without_cells, ""), graph(b"", ""));
}
