//! Graphs in many spellings, with stray text among the numbers: each gives the same graph or a message.

use std::collections::BTreeSet;

use degseq::io::GraphFile;
use degseq::{Detail, GraphKind};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Rng;

use super::support::read;

const STRAYS: [&str; 9] = ["5+", "<1", "many", "n.d.", "?", "~3", "2 or 3", "x", "12a"];
const HEADERS: [[&str; 4]; 6] = [
    ["source", "target", "weight", "year"],
    ["who", "whom", "times", "age"],
    ["Gene1", "Gene2", "score", "p"],
    ["Predator name", "Prey name", "visits", "mass"],
    ["V1", "V2", "V3", "V4"],
    ["giver", "taker", "amount", "day"],
];

struct Spelling {
    text: String,
    kind: &'static str,
    edges: BTreeSet<[String; 2]>,
    /// The lines that hold edges, and the comments.
    lines: [u64; 2],
    has_stray: bool,
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    *choices.choose(rng).unwrap()
}

/// A connected graph, so that no edge stands apart as a header would.
fn random_edges(rng: &mut Rng, count: usize) -> Vec<[usize; 2]> {
    let mut edges: BTreeSet<_> = (1..count).map(|v| [rng.random_range(0..v), v]).collect();
    for _ in 0..count {
        let v = rng.random_range(1..count);
        edges.insert([rng.random_range(0..v), v]);
    }
    let mut edges = Vec::from_iter(edges);
    edges.shuffle(rng);
    edges
}

fn edge_rows(rng: &mut Rng, edges: &[[usize; 2]], labels: &[String]) -> [Vec<Vec<String>>; 2] {
    let (width, is_whole) = (rng.random_range(2..5), rng.random());
    let mut row = |ends: &[usize; 2]| {
        let numbers = (2..width).map(|_| rng.random_range(1..400));
        let numbers = numbers.map(|x| if is_whole { x.to_string() } else { format!("{x}.5") });
        ends.iter().map(|&end| labels[end].clone()).chain(numbers).collect()
    };
    let rows = edges.iter().map(&mut row).collect();
    let header = pick(rng, &HEADERS)[..width].iter().map(|&name| name.to_owned()).collect();
    [Vec::from_iter(rng.random_bool(0.6).then_some(header)), rows]
}

fn matrix_rows(rng: &mut Rng, edges: &[[usize; 2]], labels: &[String]) -> [Vec<Vec<String>>; 2] {
    let (mut rows, highest) = (Vec::new(), pick(rng, &[1, 30]));
    for label in labels {
        rows.push([vec![label.clone()], vec!["0".to_owned(); labels.len()]].concat());
    }
    for &[u, v] in edges {
        rows[u][v + 1] = rng.random_range(1..=highest).to_string();
    }
    [vec![[&[pick(rng, &["", "name"]).to_owned()], labels].concat()], rows]
}

fn spelling(rng: &mut Rng) -> Spelling {
    let count = pick(rng, &[5, 8, 20, 45]);
    let style = pick(rng, &["", "v", "Lot ", "é_"]);
    let labels: Vec<_> = (0..count).map(|v| format!("{style}{}", 7 * v + 11)).collect();
    let (edges, is_matrix) = (random_edges(rng, count), rng.random_bool(0.3));
    let [header, mut rows] = if is_matrix { matrix_rows } else { edge_rows }(rng, &edges, &labels);
    let first = if is_matrix { 1 } else { 2 };
    let strays = if rows[0].len() > first { pick(rng, &[0, 0, 1, 1, 3]) } else { 0 };
    for _ in 0..strays {
        let row = if rng.random_bool(0.3) { 0 } else { rng.random_range(0..rows.len()) };
        let column = rng.random_range(first..rows[row].len());
        pick(rng, &STRAYS).clone_into(&mut rows[row][column]);
    }
    let (separator, is_quoted) = (pick(rng, &[",", ";", "\t", " ", " | "]), rng.random_bool(0.2));
    let joined = |row: &Vec<String>| {
        let field = |cell: &String| {
            let is_split = separator == " " && (cell.is_empty() || cell.contains(' '));
            if is_split || (is_quoted && cell.parse::<f64>().is_err()) {
                format!("\"{cell}\"")
            } else {
                cell.clone()
            }
        };
        row.iter().map(field).collect::<Vec<_>>().join(separator)
    };
    let mut lines: Vec<_> = header.iter().chain(&rows).map(joined).collect();
    let mut comments = 0;
    for _ in 0..pick(rng, &[0, 0, 1, 4]) {
        let extra = pick(rng, &["", "# checked in May", "% 3 more to come"]);
        comments += u64::from(!extra.is_empty());
        lines.insert(rng.random_range(0..=lines.len()), extra.to_owned());
    }
    if !header.is_empty() && rng.random_bool(0.2) {
        lines.insert(0, "Table of all that we saw in the spring".to_owned());
    }
    let ending = pick(rng, &["\n", "\r\n"]);
    let edges = edges.iter().map(|ends| ends.map(|end| labels[end].clone())).collect();
    let kind = if is_matrix { "directed" } else { pick(rng, &["", "directed"]) };
    Spelling {
        text: lines.join(ending) + ending,
        kind,
        edges,
        lines: [rows.len() as u64, comments],
        has_stray: strays > 0,
    }
}

fn edges_of(file: &GraphFile) -> BTreeSet<[String; 2]> {
    let label = |v: u32| {
        file.labels.as_ref().map_or(v.to_string(), |labels| labels.get(v as usize).to_owned())
    };
    file.graph.edges().iter().map(|ends| ends.map(label)).collect()
}

#[test]
fn a_graph_in_any_spelling_is_the_same_or_comes_with_a_message() {
    let (mut rng, mut plain, mut plain_and_right, mut stray_and_right) =
        (Rng::seed_from_u64(24), 0, 0, 0);
    let mut misread = Vec::new();
    for _ in 0..3000 {
        let Spelling { text, kind, edges, lines: [data, comments], has_stray } = spelling(&mut rng);
        plain += u32::from(!has_stray);
        let file = match read(&text, kind) {
            Ok(file) => file,
            Err(error) => {
                assert!(error.to_string().starts_with("line "), "{error}\n{text}");
                continue;
            }
        };
        if edges_of(&file) != edges {
            // A stray word among the weights is no reason to doubt the graph.
            let mut doubts =
                file.warnings.iter().filter(|warning| warning.kind() != "weight_not_number");
            misread.extend(doubts.next().is_none().then_some(text));
            continue;
        }
        *(if has_stray { &mut stray_and_right } else { &mut plain_and_right }) += 1;
        assert_eq!(file.graph.kind() == GraphKind::Directed, !kind.is_empty());
        let account = file.notes.iter().find(|note| note.kind() == "lines");
        assert!(account.is_some() || comments == 0, "{text}");
        let Some(account) = account else { continue };
        let count =
            |name| if let Some(&Detail::Count(count)) = account.detail(name) { count } else { 0 };
        let parts = ["data", "header", "titles", "comments", "blank"].map(count);
        assert_eq!(
            (parts[0], parts[3], parts.iter().sum()),
            (data, comments, text.lines().count() as u64),
            "{text}"
        );
    }
    misread.sort_by_key(String::len);
    assert!(
        misread.is_empty(),
        "{} in silence, such as {:#?}",
        misread.len(),
        &misread[..misread.len().min(8)]
    );
    // Messages are not to be the way out. Only two unknown words above two columns of names need one.
    assert!(100 * plain_and_right > 90 * plain, "{plain_and_right} of {plain}");
    assert!(stray_and_right > 600, "{stray_and_right}");
}
