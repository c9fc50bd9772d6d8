//! Adjacency and incidence matrices.

use degseq::GraphKind;
use degseq::io::*;

use super::support::*;

#[test]
fn every_spelling_of_a_bare_matrix_is_recognised() {
    for text in [
        "0 1 1 0\n1 0 0 0\n1 0 0 0\n0 0 0 0\n",
        "#brain\r\n0\t1\t1\t0\t\r\n1\t0\t0\t0\t\r\n1\t0\t0\t0\t\r\n0\t0\t0\t0\t\r\n",
        "0;1;1;0;;\n1;0;0;0;;\n1;0;0;0;;\n0;0;0;0;;\n;;;;;\n",
        "0|1|1|0\n1|0|0|0\n1|0|0|0\n0|0|0|0\n",
        " 0.0e+00 1.0e+00 1.0e+00 0.0e+00\n 1.0e+00 0 0 0\n 1.0e+00 0 0 0\n 0 0 0 0\n",
        "NA,1,1,0\n1,NA,0,0\n1,0,NA,0\n0,0,0,NA\n",
        "FALSE,TRUE,TRUE,FALSE\nTRUE,FALSE,FALSE,FALSE\nTRUE,FALSE,FALSE,FALSE\nFALSE,FALSE,FALSE,FALSE\n",
        "0,1,2,3\n0,1,1,0\n1,0,0,0\n1,0,0,0\n0,0,0,0\n",
        ",0,1,2,3\n0,0,1,1,0\n1,1,0,0,0\n2,1,0,0,0\n3,0,0,0,0\n",
        "\t0\t1\t2\t3\n0\t0\t1\t1\t0\n1\t1\t0\t0\t0\n2\t1\t0\t0\t0\n3\t0\t0\t0\t0\n",
        "My matrix\n0 1 1 0\n1 0 0 0\n1 0 0 0\n0 0 0 0\n",
        ",1,1,\n1,,,\n1,,,\n,,,\n",
    ] {
        assert_eq!(assert_reads(text, "", "4: 0-1, 0-2", "").format, InputFormat::Matrix);
    }
}

#[test]
fn names_may_stand_on_either_axis() {
    for text in [
        ",a,b c,d\na,0,2.5,0\nb c,2.5,0,0\nd,0,0,0\n",
        "name;a;b c;d\na;0;2,5;0\nb c;2,5;0;0\nd;0;0;0\n",
        "\"a\" \"b c\" \"d\"\n\"a\" 0 2.5 0\n\"b c\" 2.5 0 0\n\"d\" 0 0 0\n",
        "\"\",\"a\",\"b.c\",\"d\"\n\"a\",0,2.5,0\n\"b c\",2.5,0,0\n\"d\",0,0,0\n",
        "\ta\tb c\td\na\t\t2.5\t\nb c\t2.5\t\t\nd\t\t\t\n",
        "a,b c,d\n0,2.5,0\n2.5,0,0\n0,0,0\n",
        "a,0,2.5,0\nb c,2.5,0,0\nd,0,0,0\n",
        ",d,a,b c\na,0,0,2.5\nb c,0,2.5,0\nd,0,0,0\n",
        "Table 2,,,\n,a,b c,d\na,-,2.5,0\nb c,2.5,-,0\nd,0,0,-\n",
    ] {
        assert_reads(text, "", "3: a-b c 2.5", "");
    }
    assert_reads("id,7,8,9\n7,0,1,0\n8,1,0,0\n9,0,0,0\n", "", "3: 7-8", "");
}

#[test]
fn an_incidence_matrix_keeps_its_empty_rows_and_columns() {
    let text = "\"\",\"bee\",\"fly\",\"ant\"\n\"rose\",4,0,0\n\"fern\",0,0,0\n\"iris\",1,3,0\n\"bee\",0,0,0\n";
    let file = assert_reads(text, "bipartite", "7: rose-bee 4, iris-bee 1, iris-fly 3", "");
    assert_eq!(file.graph.kind(), GraphKind::Bipartite { left: 4 });
    assert_refused(read(text, ""), 1, "4 by 3; if its rows and columns are two sides");
    assert_refused(read("species,s1,s2\noak,1,0\nelm,0,1\n", ""), 1, "different names");
    assert_reads("V1,V2,V3\n1,0,0\n0,0,1\n0,0,0\n1,0,0\n", "bipartite", "7: 1-V1, 2-V3, 4-V1", "");
    assert_reads(
        "species,2001,2002,2003\noak,1,0,0\nelm,0,0,1\n",
        "bipartite",
        "5: oak-2001, elm-2003",
        "",
    );
    assert_reads(",p,q,r\na,3,0,\nb,0,2,\n", "bipartite", "5: a-p 3, b-q 2", "");
    let plots = "quadrat,p,q,r,s\n1,0,2,0,0\n2,0,0,0,0\n3,5,0,0,0\n4,0,0,0,1\n";
    assert_reads(plots, "bipartite", "8: 1-q 2, 3-p 5, 4-s 1", "");
    assert_reads("7 0 2\n9 3 0\n", "bipartite row_names", "4: 7-2 2, 9-1 3", "");
}

#[test]
fn the_diagonal_holds_loops_and_a_zero_is_no_edge() {
    let correlations = "1 0.5 0\n0.5 1 -0.2\n0 -0.2 1\n";
    assert_refused(read(correlations, ""), 1, "the diagonal is not zero");
    assert_eq!(assert_reads(correlations, "simplify", "3: 0-1 0.5, 1-2 -0.2", "").dropped_loops, 3);
    assert_reads("0 1 NA\n1 0 0\nNA 0 0\n", "", "3: 0-1", "missing_cell");
}

#[test]
fn a_matrix_that_is_not_symmetric_is_asked_about() {
    let text = "0 1 1\n1 0 0\n0 1 0\n";
    assert_refused(read(text, ""), 2, "`directed = true`");
    assert_refused(read(text, ""), 2, "`bipartite = true`");
    assert_reads(text, "directed", "3: 0-1, 0-2, 1-0, 2-1", "");
    assert_reads(text, "undirected", "3: 0-1, 0-2, 2-1", "");
    assert_reads("0 1 1\n0 0 1\n0 0 0\n", "", "3: 0-1, 0-2, 1-2", "directed_file");
}

#[test]
fn an_edge_list_of_numbers_stays_one() {
    assert_reads("0 1 5\n1 2 3\n2 0 1\n", "", "3: 0-1 5, 1-2 3, 2-0 1", "");
    assert_reads("from,to,w\n0,1,1\n1,0,1\n", "", "2: 0-1 1", "");
    let either = "0 1 5\n2 0 3\n1 2 0\n";
    assert_reads(either, "", "3: 0-1 5, 2-0 3, 1-2 0", "ambiguous_format zero_weight");
    assert_reads(
        either,
        "directed format=matrix",
        "3: 0-1 1, 0-2 5, 1-0 2, 1-2 3, 2-0 1, 2-1 2",
        "",
    );
}

#[test]
fn a_damaged_matrix_is_refused_by_its_line() {
    for (text, line, words) in [
        ("0 1 0\n1 0\n0 0 0\n", 2, "has 2 fields"),
        ("0 1 0\n1 0 0\n0 x 0\n", 3, "`x` in field 2"),
        (",a,a\na,0,1\nb,1,0\n", 1, "two columns are named `a`"),
        (",a,b\na,0,1\na,1,0\n", 3, "two rows are named `a`"),
        ("5 0 2\n6 2 0\n", 1, "`row_names = true`"),
    ] {
        assert_refused(read(text, "format=matrix"), line, words);
    }
    assert_refused(read(",p,q,r\na,1,~2,0\nb,0,1,0\nc,0,0,3\n", "bipartite"), 2, "`~2` in field 3");
    assert_refused(read("0,1,1,0\n1,0,x,0\n1,1,0,0\n0,0,0,0\n", ""), 2, "`x` in field 3");
    let remarks = read(",p,q,r,note\na,1,0,0,ok\nb,0,1,0,ok\nc,2,0,3,new\n", "bipartite").unwrap();
    assert!(remarks.warnings[0].to_string().contains("a matrix with a column of text"));
}

#[test]
fn a_matrix_is_written_as_it_was_read() {
    for (text, settings) in [
        ("0 1 1\n1 0 0\n1 0 0\n", ""),
        ("site;a;b;c\nx;0;2;0\ny;0;0;0\n", "bipartite"),
        ("a\tb c\td\na\t0\t1\t0\nb c\t0\t0\t0\nd\t1\t1\t0\n", "directed"),
        ("p,q,r\n0,1,0\n0,0,0\n1,0,0\n1,1,0\n", "bipartite"),
        ("\"7\" \"8\" \"9\"\n\"1\" 0 1 0\n\"2\" 1 0 0\n\"3\" 1 0 0\n", "bipartite"),
    ] {
        let file = read(text, settings).unwrap();
        assert_eq!(written(&file, file.view().default_format(Some("null.csv".as_ref()))), text);
        assert_eq!(file.view().default_format(Some("null.gml".as_ref())), OutputFormat::Gml);
    }
    assert_eq!(
        written(&read("a b 2\nb c 3\n", "").unwrap(), OutputFormat::Matrix),
        ",a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n"
    );
}

#[test]
fn matrix_market_may_be_dense() {
    let banner = "%%MatrixMarket matrix";
    assert_reads(
        &format!("{banner} array real symmetric\n3 3\n0\n1\n1\n0\n0\n0\n"),
        "",
        "3: 2-1, 3-1",
        "",
    );
    assert_reads(
        &format!("{banner} array integer general\n2 3\n0\n4\n0\n0\n5\n0\n"),
        "bipartite",
        "5: 2-1 4, 1-3 5",
        "",
    );
    assert_reads(
        &format!("{banner} coordinate unsigned-integer symmetric\n3 3 2\n2 1 4\n3 1 0\n"),
        "",
        "3: 2-1 4, 3-1 0",
        "zero_weight",
    );
    assert_refused(
        read(format!("{banner} array real general\n2 2\n0\n1\n1\n"), ""),
        2,
        "declares 4 entries",
    );
}
