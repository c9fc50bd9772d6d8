@testset "a matrix comes back as a matrix" begin
    arcs = zeros(12, 12)
    for u in 1:12, step in 1:2
        arcs[u, mod1(u + step, 12)] = u + step / 4
    end
    both = arcs + permutedims(arcs)
    margins(cells) = (sum(!iszero, cells; dims = 1), sum(!iszero, cells; dims = 2))

    rewired = rewire(both; seed = 1)
    @test rewired != both && rewired == permutedims(rewired)
    @test margins(rewired) == margins(both) && sort(vec(rewired)) == sort(vec(both))
    @test rewire(both .> 0; seed = 1) == (rewired .> 0)
    @test vertex_degrees(both) == fill(4, 12)

    @test_throws "not symmetric" rewire(arcs)
    @test sum(rewire(arcs; kind = :directed, seed = 1); dims = 2) == sum(arcs; dims = 2)
    @test margins(rewire(arcs[1:8, :]; seed = 1)) == margins(arcs[1:8, :])

    @test endswith(measure(both)[:reading], "undirected edges (assumed), from an adjacency matrix")
    pairs = [1 2; 2 3; 3 4; 4 1; 1 3]
    @test_logs (:warn, r"list of edges") EdgeGraph(pairs)
    @test_logs (:warn, r"list of edges") EdgeGraph(pairs; kind = :bipartite)
    @test vertex_degrees(pairs; input_format = :matrix) == [2, 2, 2, 2, 2, 5, 5]

    both[1, 1] = 1
    @test_throws "is a loop" rewire(both)
    @test rewire(both; simplify = true, seed = 1) == rewired
end
