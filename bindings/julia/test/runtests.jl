using DegSeq
using Random
using Test

import Graphs

const CUBIC = fill(3, 40)

@testset "DegSeq" begin
    @testset "sampling" begin
        graph = sample_graph([2, 1, 1, 0]; connected = false)
        @test sort(graph.edges) == [(1, 2), (1, 3)]
        @test vertex_degrees(graph) == [2, 1, 1, 0]
        drawn = sample_graph(CUBIC; rng = Xoshiro(1))
        @test drawn.edges == sample_graph(CUBIC; rng = Xoshiro(1)).edges
        @test drawn.edges == sample_graph(CUBIC; seed = drawn.report[:seed]).edges
        @test drawn.edges != sample_graph(CUBIC; rng = Xoshiro(2)).edges
        @test sample_graph(CUBIC; method = :switching).report[:guarantee] == "asymptotic"
    end

    @testset "ensembles and progress" begin
        ensemble = sample_graphs(CUBIC, 4; seed = 3, threads = 2)
        sampler = GraphSampler(CUBIC; seed = 3, first_index = 3)
        @test_throws "enough" next_graph!(sampler; progress = (stage, done) -> error("enough"))
        @test_throws "in use" next_graph!(sampler; progress = (stage, done) -> close(sampler))
        @test next_graph!(sampler; progress = (stage, done) -> GC.gc()).edges == ensemble[4].edges
        close(sampler)
        close(sampler)
        @test_throws "closed" next_graph!(sampler)
    end

    @testset "errors count from 1" begin
        for bad in (missing, NaN, -1, 1.5, 2^32, Inf, "2")
            @test_throws "degrees[3] is" sample_graph([1, 1, bad])
        end
        @test_throws "vertex 3 has degree 4" sample_graph([1, 1, 4])
        @test_throws DegSeqError check_degrees([1, 1, 1, 1])
        @test is_realizable([1, 1, 1, 1]; connected = false)
        @test_throws ArgumentError sample_graph(CUBIC; method = :fast)
        @test_throws "edge 2 (3, 3) is a loop" EdgeGraph(3, [(1, 2), (3, 3)])
    end

    @testset "degrees, counts and the baseline" begin
        drawn = draw_degrees(500, :heavy_tail; exponent = 2.5, mean = 4, max = 50, seed = 1)
        @test sum(drawn.degrees) == 2000
        @test draw_degrees(4, :regular; degree = 3).degrees == fill(3, 4)
        # Six vertices of degree 2 form 60 hexagons and 10 pairs of triangles.
        report = count_graphs(fill(2, 6); samples = 4000, seed = 1)
        @test isapprox(exp(report[:log_count]), 60; rtol = 0.05)
        matching = sample_graph([1, 1, 1, 1]; connected = false, method = :sequential)
        @test isapprox(log_weight(matching), log(3))
        @test length(erased_configuration(fill(10, 20); seed = 1).edges) < 100
    end

    @testset "own graphs and Graphs.jl" begin
        arcs = EdgeGraph(3, [1 => 2, 2 => 1]; kind = :directed)
        @test adjacency_list(arcs) == [[2], [1], Int[]]
        @test Graphs.nv(Graphs.SimpleDiGraph(arcs)) == 3
        @test EdgeGraph(Graphs.SimpleDiGraph(arcs)).edges == arcs.edges
        @test_throws ArgumentError Graphs.SimpleGraph(arcs)
        @test EdgeGraph(Graphs.star_graph(4); left_count = 1).kind == :bipartite
        converted = Graphs.SimpleGraph(sample_graph(CUBIC))
        @test Graphs.degree(converted) == CUBIC
        @test Graphs.is_connected(converted)
    end

    include("rewiring.jl")
    include("analysis.jl")
    include("files.jl")
    include("matrices.jl")
end
