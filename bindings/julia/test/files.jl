@testset "files" begin
    rows = "Ada,Bo,1.5\n\"Cy, Jr\",Di,2\nBo,Di,3\n"
    file = read_graph(IOBuffer("from,to,weight\n" * rows); kind = :directed)
    @test startswith(file.reading, "4 vertices and 3 directed edges, from the columns `from` and `to`")
    @test endswith(measure(file.graph)[:reading], "`weight` is not used")
    @test file.labels == ["Ada", "Bo", "Cy, Jr", "Di"]
    @test file.columns == [:weight => ["1.5", "2", "3"]]
    @test vertex_degrees(file.graph; outgoing = false) == [0, 1, 0, 2]
    written = sprint(io -> write_graph(io, file.graph; file.labels, file.columns, format = :csv))
    @test endswith(written, rows)
    path = tempname() * ".csv"
    write_graph(path, file.graph; file.labels, columns = (weight = [1.5, 2, 3],))
    @test read_graph(path; kind = :directed).graph.edges == file.graph.edges

    @test_throws "simplify = true" read_graph(IOBuffer("a b\nb c\nc c\n"))
    @test read_graph(IOBuffer("a b\nb c\nc c\n"); simplify = true).dropped_loops == 1
    @test_throws ArgumentError read_graph(path; format = :xls)

    listed = sprint(io -> write_degrees(io, [2, 1, 1]; labels = ["a", "b", "c"]))
    @test read_degrees(IOBuffer(listed)) == (degrees = [2, 1, 1], labels = ["a", "b", "c"])
    sides = read_degrees(IOBuffer("2\n"), IOBuffer("1\n1\n"); kind = :bipartite)
    @test sides.degrees == ([2], [1, 1])
    @test simplified_graph(3, [(1, 2), (2, 1), (3, 3), (3, 2)]).kept == [1, 4]
end

@testset "details, names, JSON and metrics of one's own" begin
    failure = try
        sample_graph([1, 1, 0])
    catch thrown
        thrown
    end
    @test failure.kind === :isolated_vertex
    @test failure.details == Dict(:vertex => 3, :connected => false)
    @test "triangles" in known_names(:constraints).name
    report = DegSeq.Report(:z => NaN, :method => "a\"b", :seed => 7)
    @test report_json(report) == "{\"method\":\"a\\\"b\",\"seed\":7,\"z\":null}"

    graph = sample_graph(CUBIC; seed = 1)
    partner(g) = first(first(adjacency_list(g)))
    found = null_model(graph, 4; metrics = [:triangles, :partner => partner], seed = 1)
    @test found.series.partner == map(partner, rewire(graph, 4; seed = 1))
    partners(g) = map(first, adjacency_list(g))
    each = null_model(graph, 4; metrics = [:partner => partners, :ends => (g -> (low = 1, high = 2))], seed = 1)
    @test each.series[Symbol("partner[1]")] == found.series.partner
    @test each.summary.metric[end] == "ends[high]"
    @test_throws "enough" measure(graph; metrics = :own => (g -> error("enough")))
end

@testset "columns of vertices" begin
    graph, vertex_columns = sample_graph([1, 2, 1]), (age = [41.0, 7.0, 0.5], zip = ["10", "11", "12"])
    text = sprint(io -> write_graph(io, graph; vertex_columns, format = :graphml))
    @test read_graph(IOBuffer(text)).vertex_columns == vertex_columns
end
