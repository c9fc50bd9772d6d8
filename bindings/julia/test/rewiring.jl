# Arcs from each vertex to the next two; vertex 1 has one more.
function ring(kind)
    arcs = [(v, mod1(v + step, 12)) for v in 1:12 for step in 1:2]
    return EdgeGraph(12, push!(arcs, (1, 6)); kind)
end

one_way(switch) = !any(is_edge(switch, v, u) for (u, v) in switch.added)
has_opposite_arcs(graph) = any((v, u) in graph.edges for (u, v) in graph.edges)

@testset "rewiring" begin
    input = ring(:undirected)
    graph = rewire(input; keep = [:connected, :triangles], seed = 1)
    @test vertex_degrees(graph) == vertex_degrees(input)
    @test graph.report[:changed_edges] > 0
    @test measure(graph)[:triangles] == measure(input)[:triangles]
    batch = rewire(input, 3; k = 3, swaps_per_edge = 2, seed = 2, threads = 2)
    @test batch[1].report[:trials] == 200
    rewirer = GraphRewirer(input; k = 3, swaps_per_edge = 2, seed = 2, first_index = 2)
    @test next_graph!(rewirer).edges == batch[3].edges
    @test_throws ArgumentError rewire(input; keep = :girth)
    @test_throws DegSeqError rewire(input; keep = :projection_degrees)

    wheel = Graphs.wheel_graph(9)
    @test Graphs.degree(rewire(wheel)) == Graphs.degree(wheel)
    @test rewire(Graphs.cycle_digraph(9)) isa Graphs.SimpleDiGraph
end

@testset "two-sided degrees" begin
    @test sort(sample_directed([2, 1, 0], [0, 1, 2]).edges) == [(1, 2), (1, 3), (2, 3)]
    sides = sample_bipartite([2, 2], [2, 1, 1])
    @test sides.left_count == 2
    @test vertex_degrees(sides) == [2, 2, 2, 1, 1]
    @test is_realizable_directed([1, 1], [1, 1])
    @test !is_realizable_bipartite([2], [2])
    @test_throws "vertex 1" check_bipartite([2], [2])
    @test_throws "2 out-degrees, but 1" check_directed([1, 0], [1])
    @test_throws "in_degrees[2] is negative" sample_directed([1, 0], [0, -1])
end

@testset "constraints" begin
    input = ring(:directed)
    options = (seed = 3, swaps_per_edge = 3)
    @test !any(has_opposite_arcs, rewire(input, 5; constraint = one_way, options...))
    @test any(has_opposite_arcs, rewire(input, 5; options...))

    kept = DegSeq.Switch[]
    function sees_the_new_graph(switch)
        push!(kept, switch)
        u, v = first(switch.added)
        @test v in out_neighbours(switch, u) && u in in_neighbours(switch, v)
        @test !any(is_edge(switch, a, b) for (a, b) in switch.removed)
        @test (out_degree(switch, 1), in_degree(switch, 1)) == (3, 2)
        return true
    end
    graph = rewire(input; constraint = sees_the_new_graph, options...)
    @test graph.report[:accepted] == length(kept)
    @test_throws "only during the call" is_edge(first(kept), 1, 2)
    @test_throws "true or false" rewire(input; constraint = switch -> nothing)
    @test_throws "below 1" rewire(input; constraint = switch -> is_edge(switch, 0, 1))

    failing = Ref(true)
    fickle = switch -> (failing[] ? error("enough") : true)
    rewirer = GraphRewirer(input; constraint = fickle, options...)
    chain = GraphChain(rewirer)
    @test_throws "enough" next_graph!(rewirer)
    @test_throws "enough" null_model(input, 2; constraint = fickle)
    @test_throws "enough" advance!(chain, 1)
    @test current_graph(chain).edges == input.edges
    failing[] = false
    @test next_graph!(rewirer).edges == graph.edges
end

@testset "a chain outlives its rewirer" begin
    rewirer = GraphRewirer(ring(:directed); constraint = one_way, seed = 6)
    chain = GraphChain(rewirer)
    close(rewirer)
    GC.gc()
    @test !any(has_opposite_arcs(current_graph(advance!(chain, 2))) for _ in 1:10)
    @test current_graph(chain).report[:accepted] > 0
    close(chain)
    @test_throws "closed" advance!(chain, 1)
end

@testset "options by name" begin
    input = ring(:undirected)
    @test rewire(input; effort = 2).report[:effort] == 2
    @test null_model(input, 3; metrics = :triangles, sources = :all, effort = 2).report[:effort] == 2
    weights = [isodd(edge) ? edge : -edge for edge in eachindex(input.edges)]
    by_sign = rewire(input; edge_types = weights, by_sign = true, seed = 1)
    @test by_sign.edges == rewire(input; edge_types = string.(weights .> 0), seed = 1).edges
    @test_throws ArgumentError rewire(input; efort = 2)
    @test_throws ArgumentError rewire(input; threads = -1)
    @test_throws ArgumentError converge(CUBIC; effort = 2)
end
