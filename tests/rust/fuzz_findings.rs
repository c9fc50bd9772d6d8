//! The checks of the fuzz targets: on inputs where they once failed, and on seeded noise.

use rand::{RngExt, SeedableRng};

#[path = "../fuzz/checks/calls/mod.rs"]
mod calls;
#[path = "../fuzz/checks/packed.rs"]
mod packed;
#[path = "../fuzz/checks/readers.rs"]
mod readers;

#[test]
fn graphs_come_back_as_they_were_written() {
    let findings: [&[u8]; 7] = [
        b"H\n***,___\n",
        b"\x0B1\t2\n",
        b"\0 BZh91AY b\n",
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
fn odd_characters_reach_neither_a_message_nor_an_xml_file() {
    use degseq::io::InputFormat::{Gexf, Gml, Pajek};
    assert!(!readers::format(Gml, b"graph [ node [ id 1 b\xB8l 2 ] ]\n"));
    assert!(!readers::format(
        Gexf,
        b"<gexf><graph><attributes><a\x01/></attributes></graph></gexf>\n"
    ));
    assert!(readers::format(Pajek, "*Vertices 2\n1 a\u{FFFF}\n*Edges\n1 2\n".as_bytes()));
    assert!(readers::format(Pajek, "*Vertices 2\n*Edges\n1 2 1 a\u{FFFF} b\n\n".as_bytes()));
}

#[test]
fn damaged_seeds_are_read_or_refused() {
    let seeds = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fuzz/seeds");
    let (mut rng, mut accepted) = (rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1), 0);
    for name in ["matrix", "graphml", "gexf", "gml", "pajek", "sif"] {
        let mut paths: Vec<_> =
            seeds.join(name).read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
        paths.sort();
        for seed in paths.iter().map(|path| std::fs::read(path).unwrap()) {
            for _ in 0..100 {
                let mut damaged = seed.clone();
                damaged[rng.random_range(0..seed.len())] = seed[rng.random_range(0..seed.len())];
                damaged.push(rng.random());
                accepted += usize::from(readers::format(
                    degseq::io::InputFormat::from_name(name).unwrap(),
                    &damaged,
                ));
            }
        }
    }
    assert!(accepted > 200, "{accepted}");
}

#[test]
fn damaged_workbooks_archives_and_arrays_are_read_or_refused() {
    let seeds = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fuzz/seeds/packed");
    let mut accepted = 0;
    for seed in seeds.read_dir().unwrap().map(|entry| std::fs::read(entry.unwrap().path()).unwrap())
    {
        let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
        for _ in 0..100 {
            let mut damaged = seed.clone();
            damaged[rng.random_range(0..seed.len())] = rng.random();
            accepted += usize::from(packed::read(&damaged, rng.random_range(0..8)));
        }
    }
    assert!(accepted > 50, "{accepted}");
}

#[test]
fn the_calls_are_all_that_the_abi_has() {
    let declared = include_str!("../fuzz/checks/calls/abi.rs");
    let names = include_str!("../packaging/abi.txt").lines();
    let names = names.filter_map(|line| line.split_once('(')?.0.split([' ', '*']).next_back());
    let names: Vec<_> = names.filter(|name| name.starts_with("degseq_")).collect();
    let lacking: Vec<_> =
        names.iter().filter(|name| !declared.contains(&format!("fn {name}("))).collect();
    assert!(names.len() > 100 && lacking.is_empty(), "{lacking:?}");
}

#[test]
fn random_sequences_of_calls_end_in_a_status() {
    let mut rng = rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1);
    let graphs: usize = (0..300).map(|_| calls::run(&rng.random::<[u8; 200]>())).sum();
    assert!(graphs > 100, "{graphs}");
}
