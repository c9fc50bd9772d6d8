//! What is said of a reading: its line, its lines, the options that pick columns, and refusals.

use degseq::io::*;
use degseq::{AnalysisOptions, Control, Pairs, RewireOptions, Rewirer};

use super::support::*;

fn reading(text: &str, settings: &str) -> String {
    read(text, settings).unwrap().graph.reading().unwrap()
}

fn refusal(text: &str, settings: &str) -> String {
    read(text, settings).unwrap_err().to_string()
}

const VISITS: &str = "from,to,sign,weight\na,b,1,2\nb,c,-1,3\nc,d,1,4\nd,e,-1,5\n";

#[test]
fn one_line_says_what_was_read() {
    for (text, settings, line) in [
        ("a b\n", "", "2 vertices and 1 undirected edge (assumed), from the columns 1 and 2"),
        ("a b\nb a\n", "", "2 vertices and 1 undirected edge, from the columns 1 and 2"),
        (
            VISITS,
            "directed",
            "5 vertices and 4 directed edges, from the columns `from` and `to`; the edges carry `sign` and `weight`",
        ),
        (
            "a b\na b\nc c\n",
            "undirected simplify",
            "3 vertices and 1 undirected edge, from the columns 1 and 2, less 1 loop and 1 repeat",
        ),
        (
            "1 0 1\n0 1 1\n1 1 0\n0 0 1\n",
            "bipartite",
            "7 vertices and 7 edges between two sides of 4 and 3, from an incidence matrix",
        ),
    ] {
        assert_eq!(reading(text, settings), line);
    }
    let degrees = |text: &str, settings| {
        options(settings)
            .read_degrees(Source::bytes(text.as_bytes()), &mut Control::default())
            .unwrap()
            .reading
    };
    assert_eq!(
        degrees("name,degree\na,1\nb,1\n", ""),
        "the degrees of 2 vertices, from the column `degree`"
    );
    assert!(
        degrees("1 4\n2 3\n", "histogram")
            .starts_with("the degrees of 7 vertices, from a histogram")
    );
    assert!(
        degrees("a b 2\n", "from_graph")
            .ends_with("edge (assumed), from the columns 1 and 2; `weight` is not used")
    );
}

#[test]
fn every_report_has_the_line_with_the_use_of_each_column() {
    let (graph, control) = (read(VISITS, "").unwrap().graph, &mut Control::default());
    let (plain, metrics) =
        (RewireOptions::default().seed(1), AnalysisOptions::default().metrics("triangles"));
    let start = "5 vertices and 4 undirected edges (assumed), from the columns `from` and `to`; ";
    let rest = |report: degseq::Report| {
        report.text("reading").unwrap().strip_prefix(start).unwrap().to_owned()
    };
    let unused = "`sign` and `weight` are not used";
    assert_eq!(rest(degseq::measure(&graph, &metrics, control).unwrap()), unused);
    assert_eq!(
        rest(degseq::pairs(graph.clone(), &plain, 3, Pairs::Edges, control).unwrap().report),
        unused
    );
    assert_eq!(rest(degseq::rich_club(graph.clone(), &plain, 3, control).unwrap().report), unused);
    let carried = "the edges carry `sign` and `weight`";
    assert_eq!(
        rest(Rewirer::new(graph.clone(), &plain).unwrap().sample(0).unwrap().report),
        carried
    );
    let own = metrics.clone().observable("size", |graph| graph.edge_count() as f64);
    assert_eq!(
        rest(degseq::null_model(graph.clone(), &plain, 3, &own, control).unwrap().report),
        carried
    );
    let typed = degseq::null_model(graph, &plain.type_column("3"), 3, &metrics, control).unwrap();
    assert_eq!(rest(typed.report), "`sign` gives the types of edge; `weight` is not used");
}

#[test]
fn a_stray_word_among_numbers_makes_no_header() {
    let rows = "p,q,1\np,r,2\nr,s,9+\ns,t,1\nt,p,2\n";
    let graph = "5: p-q 1, p-r 2, r-s 9+, s-t 1, t-p 2";
    assert_reads(rows, "", graph, "weight_not_number");
    for settings in ["", "header"] {
        assert_reads(&format!("giver,taker,gifts\n{rows}"), settings, graph, "");
    }
    assert_reads("p,q,9+\np,r,2\nr,q,1\n", "", "3: p-q 9+, p-r 2, r-q 1", "weight_not_number");
    assert_reads(&format!("People,,Counts\ngiver,taker,gifts\n{rows}"), "", graph, "");
    assert_reads(
        "gifts,giver,taker\n2,p,q\n1,q,r\n2,r,p\n",
        "",
        "5: 2-p q, 1-q r, 2-r p",
        "doubtful_ends",
    );
    assert_reads("p,q,lots\np,r,2\nr,q,1\n", "", "3: p-r 2, r-q 1", "ambiguous_header");
    assert_reads(
        "a,1,9+,0,4\nb,0,1,0,2\nc,0,0,3,0\n",
        "bipartite",
        "6: b-9+ 1, b-4 2, c-0 3",
        "ambiguous_header",
    );
}

#[test]
fn passing_over_what_could_be_data_is_a_warning() {
    assert_reads("x,y\nsource,target\na,b\n", "", "2: a-b", "skipped_data");
    assert_reads(
        "source,target\na,b\nsource,target\n",
        "",
        "4: a-b, source-target",
        "ambiguous_header",
    );
    assert_reads("a #b\n#b c\n", "format=adjacency", "2: a-#b", "name_or_comment");
    let file =
        assert_reads("# one\nOur small net\nfrom,to\n\na,b\n% two\nb,c\n", "", "3: a-b, b-c", "");
    let notes: Vec<_> = file.notes.iter().map(ToString::to_string).collect();
    let account = "7 lines: 2 of data, 1 of header, 1 of titles, 2 of comments, 1 blank";
    assert_eq!(notes, ["line 2 was taken for a title or a header", account]);
    let sample = read("# sample 0\na b\n# sample 1\nb c\n", "input_sample=1").unwrap();
    assert!(sample.notes[0].to_string().ends_with("2 that `input_sample` leaves out"));
}

#[test]
fn a_header_of_plain_words_is_known() {
    for header in ["Host_name,Parasite_name", "V1,V2", "Protein1,Protein2", "Author,Paper"] {
        assert_reads(&format!("{header}\nelk,tick\nelk,fly\n"), "", "3: elk-tick, elk-fly", "");
    }
    assert_reads("user_1,item_2\nuser_2,item_2\n", "", "3: user_1-item_2, user_2-item_2", "");
    assert_reads("V1,V2\nV2,V3\n", "", "3: V1-V2, V2-V3", "");
    assert_reads("site,oak,elm\n", "bipartite", "0: ", "empty_input");
    assert_reads("bird,oak,elm,ash\n", "bipartite", "2: bird-oak elm ash", "ambiguous_header");
    assert_reads("no,seller,buyer;\n1,a,b;\n2,b,c;\n", "", "3: a-b 1, b-c 2", "");
}

#[test]
fn adjacency_lists_may_have_a_header_and_empty_cells() {
    assert_reads("x y\n3 4\n4\n", "directed format=adjacency", "4: x-y, 3-4", "ambiguous_header");
    let survey = "pupil,first,second,third\n1,2,,3\n2,3,,\n3,,,\n4,1,2,\n";
    for settings in ["", "header"] {
        assert_reads(
            survey,
            &format!("directed format=adjacency {settings}"),
            "4: 1-2, 1-3, 2-3, 4-1, 4-2",
            "",
        );
    }
    assert!(refusal(survey, "directed").ends_with("say `input_format = adjacency`"));
    let full = read("id,pal1,pal2,pal3\n1,2,3,4\n2,3,4,5\n3,4,5,1\n4,5,1,2\n5,1,2,3\n", "directed")
        .unwrap();
    assert!(full.warnings[0].to_string().contains("`input_format = adjacency`"));
    let baskets = "b1\tegg\tham\tjam\nb2\tegg\tfig\ttea\tnut\nb3\tjam\nb4\tnut\tegg\tham\trye\n";
    assert!(refusal(baskets, "bipartite").ends_with("say `input_format = adjacency`"));
    assert!(refusal(baskets, "").ends_with("`input_format = adjacency` and `bipartite = true`"));
    let named = |text| described(&read_named("net.adj", text, "directed").unwrap());
    assert_eq!(named("0 0 1.5\n4 0 0\n0 0 0\n"), "3: 0-2 1.5, 1-0 4");
    assert!(named("0 1 2 3\n1 0 3 2\n2 3 0 1\n3 2 1 0\n").starts_with("4: 0-1, 0-2, 0-3, 1-0"));
}

#[test]
fn columns_can_be_left_out() {
    let plots =
        "Trap No,Lat,Lon,ant,bee,fly\n31,4.5,7.25,0,2,0\n32,4.75,7.5,1,0,0\n37,5.5,7.75,0,0,0\n";
    let warning = read(plots, "bipartite").unwrap().warnings.remove(0);
    assert!(warning.to_string().contains("`skip_columns = Lat,Lon`"), "{warning}");
    for columns in ["Lat,lon", "2,3", "2-3"] {
        assert_reads(
            plots,
            &format!("bipartite skip_columns={columns}"),
            "6: 31-bee 2, 32-ant 1",
            "",
        );
    }
    let from_r = "\"pH\" \"ant\" \"bee\"\n\"s\" 6.5 0 2\n\"t\" 7 1 0\n";
    assert_reads(from_r, "bipartite skip_columns=pH format=matrix", "4: s-bee 2, t-ant 1", "");
    assert_reads(VISITS, "skip_columns=sign", "5: a-b 2, b-c 3, c-d 4, d-e 5", "");
    assert_reads("9 1 2 7\n9 2 3 8\n", "skip_columns=1 ends=3,2", "3: 2-1 7, 3-2 8", "");
    assert_reads("#when\tu1\tu2\nmay\ta\tb\n", "skip_columns=when", "2: a-b", "");
    let gml = "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 p 3 q 4 ] ]";
    assert_reads(gml, "skip_columns=p", "2: 0-1 4", "");
    assert!(refusal(gml, "skip_columns=r").ends_with("the file has p, q"));
    assert_refused(
        read(VISITS, "skip_columns=sine"),
        1,
        "no column `sine`: there are 4, named `from, to, sign, weight`",
    );
    assert_refused(read(VISITS, "skip_columns=1-4"), 1, "leaves no column");
    assert_reads(
        "\t\t1\t2\t3\n1\tfox\t0\t1\t1\n2\thare\t0\t0\t0\n3\tvole\t0\t0\t0\n",
        "directed",
        "3: fox-hare, fox-vole",
        "",
    );
}

#[test]
fn the_weights_and_the_separator_can_be_named() {
    let pairs = "ego,alter,knows,owes\n1,1,0,0\n1,2,0,4\n1,3,1,0\n2,1,1,0\n2,2,0,0\n2,3,0,0\n3,1,0,2\n3,2,0,0\n3,3,0,0\n";
    let advice = refusal(pairs, "directed");
    assert!(
        advice.ends_with("`weight_column = knows` and `drop_zeros = true`")
            && !advice.contains("simplify"),
        "{advice}"
    );
    let file =
        assert_reads(pairs, "directed weight_column=owes drop_zeros", "3: 1-2 0 4, 3-1 0 2", "");
    assert!(written(&file, OutputFormat::Pajek).ends_with("1 2 4 knows 0\n3 1 2 knows 0\n"));
    assert_reads(pairs, "directed weight_column=3 drop_zeros", "3: 1-3 1 0, 2-1 1 0", "");
    assert_eq!(
        read("a b 7 0.5\n", "weight_column=4").unwrap().columns.names(),
        ["column3", "weight"]
    );
    assert_refused(
        read("from,to,n\na,b,1\nb,c,few\n", "weight_column=n"),
        3,
        "`few` in the column `n`",
    );
    assert_refused(read(VISITS, "weight_column=to"), 1, "one of the ends");

    assert_reads("a,1:b,2\nb,2:c\n", "separator=:", "3: a,1-b,2, b,2-c", "");
    assert_reads("1,5 2,5\n", "separator=space", "2: 1,5-2,5", "");
    assert_reads("1 2\t3 4\n", "separator=tab", "2: 1 2-3 4", "");
    assert!(ReadOptions::default().set("separator", "ab").is_err());
}

#[test]
fn a_refusal_names_its_columns_and_the_ends_that_fit_better() {
    let calls = "on,off,asks,answers\n0.25,0.75,1,2\n1.5,1.75,2,5\n2.5,3.5,5,1\n3.75,4.5,4,2\n5.5,6.5,1,4\n";
    let advice = refusal(calls, "");
    assert!(advice.contains("`ends = asks,answers`") && !advice.contains("bipartite"), "{advice}");
    let hits = "gene\tarm\tplace\tpatient\nA\t3\t10\tp\nA\t3\t20\tq\nB\t9\t30\tp\nC\t9\t40\tq\n";
    let advice = refusal(hits, "");
    assert!(
        advice.contains("with the columns `gene` and `arm` as the ends")
            && !advice.contains("simplify"),
        "{advice}"
    );
    assert!(advice.ends_with("`ends = gene,patient` with `bipartite = true`"), "{advice}");
    assert_eq!(read(hits, "simplify").unwrap().warnings[0].kind(), "doubtful_ends");
    let contacts = "100 4 7\n100 5 9\n120 7 9\n140 4 5\n160 9 4\n";
    assert!(read(contacts, "").unwrap().warnings[0].to_string().contains("`ends = 2,3`"));
    let marks = "plot\tant\tbee\tfly\na\tseen\t\t\nb\t\tseen\theard\nc\t\t\t\n";
    assert_refused(read(marks, "bipartite"), 2, "its cells are text, such as `seen`");
    let people = read("id,name,role\np1,Al,cook\np2,Bo,cook\np3,Cy,host\n", "").unwrap();
    assert!(people.warnings[0].to_string().contains("`vertices`"));
    let merged = read("a b 1\nb a 1\nb c 1\nc b 5\n", "undirected").unwrap();
    assert!(
        merged.warnings[0]
            .to_string()
            .contains("opposite arcs (2 in all); where their values differ (1 in all)")
    );
}

#[test]
fn an_option_without_effect_says_so() {
    let gml = "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ]";
    for (text, setting) in [
        (gml, "header"),
        (gml, "separator=,"),
        ("a b\n", "relation=kin"),
        ("a b\n", "sheet=2"),
        ("a b\n", "drop_zeros"),
        ("a b\n", "row_names format=edges"),
    ] {
        let warnings = read(text, setting).unwrap().warnings;
        let name = setting.split(['=', ' ']).next().unwrap();
        assert!(
            warnings.len() == 1
                && warnings[0].to_string().starts_with(&format!("`{name}` has no effect")),
            "{warnings:?}"
        );
    }
    let degrees =
        options("list simplify").read_degrees(Source::bytes(b"1 1\n"), &mut Control::default());
    assert_eq!(degrees.unwrap().warnings[0].kind(), "unused_option");
}
