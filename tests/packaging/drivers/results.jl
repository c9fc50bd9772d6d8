using DegSeq

function print_graph(graph)
    for (u, v) in graph.edges
        println(u - 1, " ", v - 1)
    end
end

function print_report(report)
    for (name, value) in report
        value isa Union{Bool,String} || println(name, " ", value)
    end
end

function print_table(title, table)
    for (name, cells) in pairs(table)
        println(title, ".", name, " ", join(cells, " "))
    end
end

function print_findings(findings)
    print_report(findings.report)
    print_table("summary", findings.summary)
    print_table("series", findings.series)
end

function main(job, kind, kept, words...)
    k, seed, n, left, numbers... = parse.(Int, collect(words))
    job == "converge" && return print_findings(converge(numbers; seed))
    if job == "sample"
        draw = kind == "directed" ? sample_directed : sample_bipartite
        return print_graph(draw(numbers[1:left], numbers[(left + 1):end]; seed))
    end
    edges = [(numbers[i] + 1, numbers[i + 1] + 1) for i in 1:2:length(numbers)]
    graph = EdgeGraph(n, edges; kind = Symbol(kind), left_count = left)
    keep = kept == "nothing" ? () : Symbol(kept)
    job == "rewire" && return print_graph(rewire(graph; keep, k, seed))
    job == "null" && return print_findings(null_model(graph, 7; keep, k, seed))
    job == "find_k" && return print_findings(find_k(graph; keep, k, seed))
    print_report(measure(graph; sources = 5, seed))
    return print_table("component_sizes", component_sizes(graph))
end

main(ARGS...)
