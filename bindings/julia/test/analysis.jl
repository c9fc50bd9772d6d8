@testset "metrics" begin
    graph = EdgeGraph(7, [(1, 2), (2, 3), (1, 3), (4, 5), (6, 7)])
    @test measure(graph)[:triangles] == 1
    @test !haskey(measure(graph; metrics = :triangles), :core_size)
    @test measure(graph; metrics = [:paths, :triangles], sources = :all)[:paths_exact]
    @test isnan(measure(Graphs.cycle_graph(5))[:assortativity])
    @test_throws "girth" measure(graph; metrics = "girth")
    @test component_sizes(graph) == (size = [3, 2], count = [1, 2])
end

@testset "studies" begin
    cubic = fill(3, 20)
    @test converge(cubic; metrics = :triangles, seed = 1).report[:converged]
    hasty = @test_logs (:warn,) converge(cubic; max_swaps_per_edge = 1, seed = 1)
    @test !hasty.report[:converged]
    @test isempty(converge([1, 1]).series.chain)

    graph = sample_graph(cubic; seed = 1)
    @test converge(cubic; start_graph = graph, seed = 1).series.given_overlap[1] == 1
    null = null_model(graph, 5; metrics = :triangles, seed = 2)
    @test null.summary.metric == ["triangles"]
    @test null.series.triangles == [measure(g)[:triangles] for g in rewire(graph, 5; seed = 2)]
    @test find_k(graph; metrics = :triangles, seed = 2).report[:k] == 2
end

@testset "clubs and pairs" begin
    path = EdgeGraph(4, [(1, 2), (2, 3), (3, 4)])
    @test rich_club(path, 4; seed = 1).summary.observed == [0.5, 1.0]
    edges = null_pairs(path, 6; seed = 1).summary
    @test (edges.first, edges.second, edges.count[2]) == ([1, 2, 3], [2, 3, 4], 6)
    @test_throws "bipartite" null_pairs(path, 6; table = :shared)
end

@testset "types and weights" begin
    complete = EdgeGraph(4, [(1, 2), (3, 4), (1, 3), (2, 4), (1, 4), (2, 3)])
    signs = [:+, :+, :-, :-, :-, :-]
    @test 5 < null_pairs(complete, 60; edge_types = signs, seed = 1).summary.count[1] < 35
    @test rewire(complete; shuffle_weights = true, seed = 1).edges != complete.edges
end

@testset "a sampler's chain" begin
    sampler = GraphSampler(CUBIC; seed = 3)
    chain = GraphChain(sampler)
    before = current_graph(chain).edges
    @test_throws "enough" advance!(chain, 5; progress = (stage, done) -> error("enough"))
    @test current_graph(chain).edges == before
    after = current_graph(advance!(chain, 5))
    @test vertex_degrees(after) == CUBIC
    @test after.edges == current_graph(advance!(GraphChain(sampler), 5)).edges
    @test after.edges != current_graph(advance!(GraphChain(sampler; index = 1), 5)).edges
end
