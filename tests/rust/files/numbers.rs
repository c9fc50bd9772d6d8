//! Files of plain numbers, which take a quick way through the readers.

use std::collections::BTreeSet;

use degseq::io::*;
use degseq::{Control, Edge};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Generator;

use super::support::*;

/// More than the buffer of a reader holds.
const ROWS: u64 = 12_000;

/// One row a line, with now and then something between them that the quick way must leave alone.
/// Also the line of the next row.
fn text_of(rows: impl Iterator<Item = String>, end: &str, rng: &mut Generator) -> (String, u64) {
    let (mut text, mut line) = (String::new(), 1);
    for (index, row) in rows.enumerate() {
        let oddity = if index < 60 { usize::MAX } else { rng.random_range(0..400) };
        let before = ["", "# 5 6", " "].get(oddity);
        before.inspect(|before| text.extend([before, end]));
        text.extend([&*row, if oddity == 3 { " " } else { "" }, end]);
        line += 1 + u64::from(before.is_some());
    }
    (text, line)
}

#[test]
fn numbered_vertices_are_ranked_by_value_however_they_are_spread_and_spelled() {
    let rng = &mut Generator::seed_from_u64(1);
    let spreads: [fn(u64) -> u64; 5] =
        [|v| v, |v| v + 1, |v| 7 * v + 3, |v| 99_000 * v, |v| if v == 9000 { 1 << 40 } else { v }];
    let spellings = [(" ", "\n"), ("\t", "\r\n"), (",", "\r\n"), (";", "\n"), (" ", "\r")];
    for (spread, (between, end)) in spreads.into_iter().flat_map(|of| spellings.map(|it| (of, it)))
    {
        let rows: Vec<_> = (1..=ROWS).map(|v| [v, rng.random_range(0..v)].map(spread)).collect();
        let spelled = rows.iter().map(|[u, v]| format!("{u}{between}{v}"));
        let (text, next_line) = text_of(spelled, end, rng);
        for settings in ["", "directed ends=2,1", "bipartite"] {
            let is_bipartite = settings == "bipartite";
            let key = |end: usize, number: u64| (is_bipartite && end == 1, number);
            let ends = rows.iter().flat_map(|&[u, v]| [key(0, u), key(1, v)]);
            let vertices = Vec::from_iter(BTreeSet::from_iter(ends));
            let rank = |row: &[u64; 2], end: usize| {
                vertices.binary_search(&key(end, row[end])).unwrap() as u32
            };
            let order = if settings.contains("ends") { [1, 0] } else { [0, 1] };
            let edges: Vec<Edge> = rows.iter().map(|row| order.map(|end| rank(row, end))).collect();

            let file = read(&text, settings).unwrap();
            assert!(file.graph.edges() == edges, "{settings}, {between:?}, {end:?}");
            let mut names: Vec<_> = vertices.iter().map(|(_, number)| number.to_string()).collect();
            if names.iter().zip(0..).all(|(name, rank)| *name == rank.to_string()) {
                names.clear();
            }
            assert!(labels(&file.labels) == names, "{settings}, {between:?}, {end:?}");
        }
        let [u, v] = rows[7000];
        let rest = format!("{end}1{between}2{between}3{end}");
        assert_refused(
            read(format!("{text}{u}{between}{v}{}", end.repeat(12)), ""),
            next_line,
            "repeats",
        );
        assert_refused(read(format!("{text}{u}{between}{v}{rest}"), ""), next_line + 1, "3 fields");
    }
}

#[test]
fn a_late_label_that_is_no_plain_number_keeps_its_spelling() {
    let path: String = (0..ROWS).map(|v| format!("{} {v}\n", v + 1)).collect();
    for (late, first_two) in [("007", ["0", "1"]), ("x", ["1", "0"])] {
        let file = read(format!("{path}{late} 7\n5 9\n"), "").unwrap();
        assert_eq!(labels(&file.labels)[..2], first_two);
        assert!(described(&file).ends_with(&format!("12000-11999, {late}-7, 5-9")));
        assert_eq!(file.graph.vertex_count() as u64, ROWS + 2);
    }
}

#[test]
fn one_sample_of_a_long_file_is_read_alone() {
    let star = |hub: u64| (3..ROWS).map(move |leaf| format!("{hub} {leaf}\n"));
    let text: String =
        (0..3).flat_map(|hub| [format!("# sample {hub}\n")].into_iter().chain(star(hub))).collect();
    let file = read(text, "input_sample=1").unwrap();
    assert_eq!((file.graph.edge_count() as u64, labels(&file.labels)[0]), (ROWS - 3, "1"));
}

#[test]
fn a_long_list_of_degrees_is_read_whole_and_refused_by_line() {
    let rng = &mut Generator::seed_from_u64(2);
    let degrees: Vec<u32> = (0..4 * ROWS).map(|_| rng.random_range(0..3000)).collect();
    let read =
        |text: &str| read_degrees(text.as_bytes(), &Default::default(), &mut Control::default());
    for end in ["\n", "\r\n", "\r"] {
        let (text, next_line) = text_of(degrees.iter().map(u32::to_string), end, rng);
        assert!(read(&text).unwrap().sequence.degrees() == degrees);
        assert_refused(read(&format!("{text}-1{end}")), next_line, "negative");
        let large = format!("99999999{end}").repeat(60);
        let room = (u32::MAX - degrees.iter().sum::<u32>()) / 99_999_999;
        assert_refused(read(&format!("{text}{large}")), next_line + u64::from(room), "limit");
    }
}
