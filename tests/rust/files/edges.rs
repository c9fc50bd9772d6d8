//! Edge lists, and the other formats of rows.

use degseq::GraphKind;
use degseq::io::*;

use super::support::*;

#[test]
fn every_form_of_an_edge_list_gives_the_same_graph() {
    let clean = graph("1 2\n2 3\n3 1\n3 10\n").unwrap();
    assert_eq!(
        (clean.graph.edges(), labels(&clean.labels)),
        (&[[0, 1], [1, 2], [2, 0], [2, 3]][..], vec!["1", "2", "3", "10"])
    );
    for text in [
        "# Directed graph\n# FromNodeId\tToNodeId\n1\t2\n2\t1\n2\t3\n3\t1\n3\t2\n1\t3\n3\t10\n10\t3\n",
        "% sym unweighted\n% 4 4 4\n1 2 \n2\t3\n3  1\n3 10\n",
        "My network\nSource,Target\r\n1,2\r\n2,3\r\n3,1\r\n3,10\r\n",
        "\"\",\"V1\",\"V2\"\n\"1\",1,2\n\"2\",2,3\n\"3\",3,1\n\"4\",3,10\n",
        "\"a\" \"b\"\n\"1\" 1 2\n\"2\" 2 3\n\"3\" 3 1\n\"4\" 3 10\n",
        "to;from\n2;1\n3;2\n1;3\n10;3\n",
    ] {
        assert_eq!(
            graph(text).unwrap_or_else(|error| panic!("{text:?}: {error}")),
            clean,
            "{text:?}"
        );
    }
    let adjacency = graph_with("1 2\n2 3\n3 1 10\n10\n", |options| {
        options.format = Some(InputFormat::Adjacency)
    });
    assert_eq!(adjacency.unwrap(), clean);
}

#[test]
fn further_columns_stay_with_their_edges() {
    let text =
        "source,target,weight,note\n\"Lyon, FR\",b,0.5,\nb,b,1,loop\nb,c,2,x y\nc,b,3,again\n";
    let file = graph_with(text, |options| options.simplify = true).unwrap();
    assert_eq!((file.dropped_loops, file.dropped_repeats), (1, 1));
    assert_eq!(labels(&file.labels), ["Lyon, FR", "b", "c"]);
    assert_eq!(file.columns.names(), ["weight", "note"]);
    assert!(file.columns.row(0).eq(["0.5", ""]) && file.columns.row(1).eq(["2", "x y"]));
    assert!(
        graph("0 1 {'a': 1, 'b': 2}\n1 2 {}\n").unwrap().columns.row(0).eq(["{'a': 1, 'b': 2}"])
    );
    assert!(graph("0 1 0,5\n1 2 1,5\n").unwrap().columns.row(1).eq(["1,5"]));
}

#[test]
fn a_doubtful_graph_file_is_refused_by_its_line() {
    let matrix = "%%MatrixMarket matrix coordinate pattern general\n";
    for (text, line, words) in [
        ("0 1\n2 2\n", 2, "is a loop; `simplify = true`"),
        ("0 1\n1 2\n\n1 0\n", 4, "is the opposite of that of line 1"),
        ("0 1 5\n1 0 6\n", 2, "other values"),
        ("0 1\n1\n1 2\n2 3\n", 2, "has 1 fields"),
        ("0 1 2\n1 0\n2 0\n", 1, "`input_format = adjacency`"),
        ("0 1 2\n1 0 2\n2 0 1\n", 1, "adjacency"),
        ("giver,taker\na,b\nb,c\n", 1, "`header = true` or `header = false`"),
        ("% bip unweighted\n1 1\n", 1, "`bipartite = true`"),
        ("(0, 1) (0, 2) {}\n", 1, "tuple"),
        ("a,b\n,c\n", 2, "no name"),
        (&format!("{matrix}3 3 2\n1 2\n"), 2, "declares 2 entries"),
        (&format!("{matrix}2 3 1\n1 2\n"), 2, "`bipartite = true`"),
        ("%%MatrixMarket matrix array complex general\n", 1, "integer or real"),
    ] {
        assert_refused(graph(text), line, words);
    }
    let metis = |text| graph_with(text, |options| options.format = Some(InputFormat::Metis));
    assert_refused(metis("3 1\n2\n3\n"), 2, "other end");
    assert_refused(metis("3 2\n2\n1 3\n"), 1, "declares 2 edges");
    assert_refused(metis("2 1\n2\n1\n1\n"), 4, "only 2 vertices");
    let weighted = metis("% c\n3 1 11\n9 3 7\n8\n9 1 7\n").unwrap();
    assert!(weighted.graph.edges() == [[0, 2]] && weighted.columns.row(0).eq(["7"]));
    assert_eq!(
        graph_with("giver,taker\na,b\nb,c\n", |options| options.header = Some(true))
            .unwrap()
            .graph
            .edge_count(),
        2
    );
}

#[test]
fn the_sides_of_a_bipartite_graph_are_numbered_apart() {
    let file = graph_with("% bip\n1 1\n2 1\n1 2\n", |options| options.reading = Reading::Bipartite)
        .unwrap();
    assert_eq!(
        (file.graph.kind(), file.graph.edges()),
        (GraphKind::Bipartite { left: 2 }, &[[0, 2], [1, 2], [0, 3]][..])
    );
}

#[test]
fn awkward_labels_survive_writing_and_reading() {
    let names = [
        "\"a \"\"b\"\"\"",
        "<i>&",
        "=1+1",
        "''=x",
        "\"#tag\"",
        "\"x,y;z\"",
        "-5",
        "Zürich",
        "\" pad\"",
    ];
    let rows: String =
        names.windows(2).map(|pair| format!("{},{},@w\n", pair[0], pair[1])).collect();
    let file = graph(&format!("source,target,weight\n{rows}")).unwrap();
    let mut view = GraphView::new(&file.graph);
    (view.labels, view.columns) = (file.labels.as_ref(), Some(&file.columns));
    for format in [OutputFormat::Edges, OutputFormat::Csv] {
        let mut text = Vec::new();
        view.write(format, &mut text).unwrap();
        let text = String::from_utf8(text).unwrap();
        assert_eq!(graph(&text).unwrap(), file, "{text}");
        assert_eq!(text.contains(",'=1+1,'@w"), format == OutputFormat::Csv, "{text}");
    }
    assert!(
        view.write(OutputFormat::Metis, &mut Vec::new()).unwrap_err().to_string().contains("lose")
    );
}

#[test]
fn a_leading_column_of_ids_is_no_end() {
    for (text, settings, graph, warnings) in [
        ("id,gene1,gene2\n7,a,b\n9,c,d\n", "", "4: a-b 7, c-d 9", ""),
        ("#Link ID\tProtein A\tProtein B\n70\t1\t2\n90\t2\t3\n", "", "3: 1-2 70, 2-3 90", ""),
        ("0,x,y\n1,y,z\n", "", "3: x-y, y-z", ""),
        ("Unnamed: 0,p,q,w\n0,5,6,2\n1,6,7,3\n", "", "3: 5-6 2, 6-7 3", ""),
        ("0 5 6\n1 7 5\n2 6 7\n", "", "6: 0-5 6, 1-7 5, 2-6 7", "doubtful_ends"),
        ("0 5 6\n1 7 5\n2 6 7\n", "ends=2,3", "3: 5-6 0, 7-5 1, 6-7 2", ""),
        ("0 1 5\n1 2 3\n2 3 1\n", "", "4: 0-1 5, 1-2 3, 2-3 1", ""),
        (
            "a binds b\nb binds c\nc blocks a\n",
            "",
            "5: a-binds b, b-binds c, c-blocks a",
            "doubtful_ends",
        ),
        ("when,Buyer,seller\nmay,a,b\njune,b,c\n", "ends=seller,buyer", "3: b-a may, c-b june", ""),
    ] {
        assert_reads(text, settings, graph, warnings);
    }
    assert_eq!(read("7 a b 2\n9 b c 3\n", "").unwrap().columns.names(), ["column1", "weight"]);
    assert_refused(read("from,to\na,b\n", "ends=from,too"), 1, "no column `too`");
    assert_refused(read("a,b\n", "ends=1,1"), 1, "twice");
}

#[test]
fn the_headers_of_r_and_pandas_are_known() {
    for text in [
        "\"Var1\"\t\"Var2\"\t\"w\"\n\"1\"\t\"a\"\t\"b\"\t2\n\"2\"\t\"b\"\t\"c\"\t3\n",
        "p q w\n1 a b 2\n2 b c 3\n",
        "\"\",\"p\",\"q\",\"w\"\n\"4\",\"a\",\"b\",2\n\"9\",\"b\",\"c\",3\n",
        "0,1,2\na,b,2\nb,c,3\n",
        ",0,1,2\n0,a,b,2\n1,b,c,3\n",
        "\t0\t1\t2\n0\ta\tb\t2\n1\tb\tc\t3\n",
        "# source target w\na b 2\nb c 3\n",
        "sep=;\nsource;target;w\na;b;2\nb;c;3\n",
        "source|target|w\na|b|2\nb|c|3\n",
    ] {
        assert_reads(text, "", "3: a-b 2, b-c 3", "");
    }
    assert_reads("0,1\n5,6\n6,7\n", "", "5: 0-1, 5-6, 6-7", "ambiguous_header");
    assert_reads("xA xB\na b\nb c\n", "", "5: xA-xB, a-b, b-c", "ambiguous_header");
    let names = |text| read(text, "").unwrap().columns.names().to_vec();
    assert_eq!(names("#node1\tnode2\tnode1_id\tscore\nA\tB\t501\t0.9\n"), ["node1_id", "score"]);
    assert_eq!(names("# my small graph\na b 1\n"), ["weight"]);
}

#[test]
fn a_first_line_may_give_the_size() {
    for (text, settings, graph, warnings) in [
        ("4 2\n1 2\n2 3\n", "", "4: 4-2, 1-2, 2-3", "size_or_edge"),
        ("4 2\n1 2\n2 3\n", "header", "4: 1-2, 2-3", ""),
        ("4 2\n1 2\n2 3\n", "header=false", "4: 4-2, 1-2, 2-3", ""),
        ("3 3\n0 1\n1 2\n2 0\n", "", "3: 0-1, 1-2, 2-0", ""),
        ("4 6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n", "", "4: 1-2, 1-3, 1-4, 2-3, 2-4, 3-4", ""),
        ("4 2\n1 2 0.5\n2 3 1.5\n", "", "4: 1-2 0.5, 2-3 1.5", ""),
        ("4 4 2\n1 2\n2 3\n", "", "4: 1-2, 2-3", ""),
        ("5\n1 2\n2 3\n", "", "5: 1-2, 2-3", ""),
        ("3 2\na b\nb c\n", "", "3: a-b, b-c", ""),
    ] {
        assert_reads(text, settings, graph, warnings);
    }
    assert_refused(read("4 9\n1 2 0.5\n2 3 1.5\n", ""), 1, "has 2 fields");
}

#[test]
fn under_a_header_a_full_row_is_data() {
    for (text, graph, warnings) in [
        ("source,target\n#a,#b\n# a remark\n%c,#a\n", "3: #a-#b, %c-#a", ""),
        ("source,target,w\nA,Lot # 1,3\nB,Lot # 2,4\n", "4: A-Lot # 1 3, B-Lot # 2 4", ""),
        ("source,target\nA,Lot # 1\n", "2: A-Lot # 1", ""),
        ("source,target\n1,2 # new\n#2,3\n", "2: 1-2", ""),
        ("source,target\na,b # added in May\n", "2: a-b", "remark_or_label"),
        ("source,target\na,b # new\nb,c\n", "4: a-b # new, b-c", "remark_or_label"),
    ] {
        assert_reads(text, "", graph, warnings);
    }
    assert_refused(read("#a,b\nb,c\n", ""), 1, "an edge or a comment");
}

#[test]
fn a_file_that_says_it_is_directed_is_heard() {
    for text in [
        "# Directed graph: mail\n1 2\n2 3\n",
        "% asym unweighted\n1 2\n2 3\n",
        "Source,Target,Type\n1,2,Directed\n2,3,Directed\n",
        "%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n2 3\n",
    ] {
        let warnings = read(text, "").unwrap().warnings;
        assert!(
            warnings.len() == 1 && warnings[0].to_string().contains("`directed = true`"),
            "{text}"
        );
        assert!(
            ["directed", "undirected"]
                .iter()
                .all(|kind| read(text, kind).unwrap().warnings.is_empty())
        );
    }
    assert_reads("# Undirected graph\n1 2\n", "", "2: 1-2", "");
    assert_reads("# Directed graph\n1 2\n2 1\n", "", "2: 1-2", "");
}

#[test]
fn an_opposite_arc_is_no_repeat() {
    let message = read("a b\nb a\nb c\n", "").unwrap_err().message();
    assert!(message.kind() == "opposite_arc" && !message.to_string().contains("repeat"));
    assert_eq!(assert_reads("a b\nb a\nb c\n", "undirected", "3: a-b, b-c", "").dropped_repeats, 0);
    assert_reads("a b 1\nb a 2\n", "undirected", "2: a-b 1", "merged_arcs");
    assert_reads("#u\tv\tu_id\tv_id\na\tb\tp\tq\nb\ta\tq\tp\n", "", "2: a-b p q", "");
    assert_refused(read("a b\nb a\nc d\nb a\n", "undirected"), 4, "repeats that of line 2");
}

#[test]
fn doubtful_labels_and_weights_get_a_warning() {
    for (text, settings, graph, warnings) in [
        ("Ann Bob\nBob ann\n", "", "3: Ann-Bob, Bob-ann", "labels_differ_in_case"),
        ("A a\n", "bipartite", "2: A-a", ""),
        ("\u{E9} b\nb e\u{301}\n", "", "3: \u{E9}-b, b-e\u{301}", "labels_differ_in_form"),
        ("1 2.0\n2 3\n", "", "4: 1-2.0, 2-3", "labels_differ_in_decimals"),
        ("a b 0.0\nb c 1\n", "", "3: a-b 0.0, b-c 1", "zero_weight"),
        ("a b 1\nb c 2\nc d ~3\n", "", "4: a-b 1, b-c 2, c-d ~3", "weight_not_number"),
        ("a a 0\na b 0e0\nb c 1\n", "drop_zeros", "3: b-c 1", ""),
        ("Al Poe x\nBo Ray x\nCy Day y\n", "", "6: Al-Poe x, Bo-Ray x, Cy-Day y", "split_label"),
        ("a b\na b\na b\nb c\na b\n", "simplify", "3: a-b, b-c", "dropped_most"),
        ("a\tb\t1,250\nb\tc\t2\n", "", "3: a-b 1,250, b-c 2", "decimals_or_thousands"),
    ] {
        assert_reads(text, settings, graph, warnings);
    }
}

#[test]
fn advice_is_given_only_where_it_would_help() {
    for (text, advice) in [
        ("3 2\n2\n1 3\n2\n", Some("input_format = metis")),
        ("a b c\nb c\nc\n", Some("input_format = adjacency")),
        ("1 2\n1 3\n1\n2 3\n", None),
        ("a a\nb b\n", None),
        ("a b\nb b\n", Some("simplify = true")),
        ("0,1\n1,1\n0,0\n1,1\n", Some("input_format = matrix")),
    ] {
        let message = read(text, "").unwrap_err().to_string();
        assert_eq!(message.contains(" = "), advice.is_some(), "{message}");
        assert!(message.contains(advice.unwrap_or_default()), "{message}");
        assert_eq!(message.contains("simplify"), advice == Some("simplify = true"), "{message}");
    }
}

#[test]
fn one_sample_can_be_read_from_several() {
    for text in ["# sample 0\na b\n# sample 1\nb c\n", "sample,source,target\n0,a,b\n1,b,c\n"] {
        assert_reads(text, "input_sample=1", "2: b-c", "");
        assert_eq!(read(text, "").unwrap().warnings[0].kind(), "several_samples");
        assert_refused(read(text, "input_sample=2"), 1, "no sample 2");
    }
}

#[test]
fn a_code_page_is_asked_for() {
    let text = b"source;target\r\nZ\xFCrich;Gen\xE8ve\r\n";
    assert_refused(read(text, ""), 2, "`encoding`");
    assert_eq!(described(&read(text, "encoding=windows-1252").unwrap()), "2: Zürich-Genève");
    assert!(ReadOptions::default().set("encoding", "klingon").is_err());
}

#[test]
fn a_long_list_has_each_label_once() {
    let edge = |row: usize| [format!("v{}", row * 7 % 1000), format!("w{}", row / 3)];
    let text: String = (0..5000).map(|row| edge(row).join(",") + "\n").collect();
    for settings in ["", "bipartite"] {
        let file = read(&text, settings).unwrap();
        let names = labels(&file.labels);
        assert_eq!(names.len(), 1000 + 1667);
        assert!(
            file.graph
                .edges()
                .iter()
                .enumerate()
                .all(|(row, ends)| ends.map(|end| names[end as usize]) == edge(row))
        );
    }
    assert_refused(read(text + "a,\u{1}\nb\n", ""), 5001, "control character");
}
