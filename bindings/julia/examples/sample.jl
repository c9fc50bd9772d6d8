# Prints a uniformly random simple connected graph with given degrees.
using DegSeq

graph = sample_graph([3, 3, 2, 2, 2, 1, 1]; seed = 42)
for (u, v) in graph.edges
    println(u, " ", v)
end
println(stderr, "guarantee: ", graph.report[:guarantee])
