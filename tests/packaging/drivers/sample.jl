using DegSeq

graph = sample_graph(
    parse.(Int, ARGS[8:end]);
    seed = parse(UInt64, ARGS[1]),
    first_index = parse(Int, ARGS[2]),
    connected = ARGS[3] == "1",
    method = Symbol(ARGS[4]),
    heuristic = Symbol(ARGS[5]),
    start = Symbol(ARGS[6]),
    effort = parse(Float64, ARGS[7]),
)
for (u, v) in graph.edges
    println(u - 1, " ", v - 1)
end
