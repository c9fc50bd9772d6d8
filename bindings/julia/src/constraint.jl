"""
A proposed switch, as a constraint sees it. `removed` and `added` are sorted vectors of edges; unless
the graph is directed, the lower vertex comes first. [`is_edge`](@ref), `out_degree`, `in_degree`,
`out_neighbours` and `in_neighbours` ask about the graph AFTER the switch. They throw once the
constraint has returned, and in any other task.
"""
mutable struct Switch
    removed::Vector{Tuple{Int,Int}}
    added::Vector{Tuple{Int,Int}}
    address::Ptr{degseq_switch}
    borrower::Union{Task,Nothing}
end

function borrowed(switch::Switch)
    switch.borrower === current_task() && return switch.address
    throw(ArgumentError("a switch can be queried only during the call of its constraint"))
end

function vertex_from_zero(vertex)
    fault = fault_of(vertex, 1, typemax(UInt32))
    fault === nothing || throw(ArgumentError("the vertex is $fault: $vertex"))
    return UInt32(vertex - 1)
end

"Whether `u` and `v` are joined after the switch; in a digraph, from `u` to `v`."
function is_edge(switch::Switch, u, v)
    return degseq_switch_has_edge(borrowed(switch), vertex_from_zero(u), vertex_from_zero(v)) != 0
end

"The number of a vertex's neighbours; in a digraph, of its successors."
function out_degree(switch::Switch, vertex)
    return Int(degseq_switch_degree(borrowed(switch), vertex_from_zero(vertex)))
end

"The number of a vertex's neighbours; in a digraph, of its predecessors."
function in_degree(switch::Switch, vertex)
    return Int(degseq_switch_in_degree(borrowed(switch), vertex_from_zero(vertex)))
end

"A vertex's neighbours after the switch, in no particular order; in a digraph, its successors."
function out_neighbours(switch::Switch, vertex)
    ids = Vector{UInt32}(undef, out_degree(switch, vertex))
    from = vertex_from_zero(vertex)
    check(degseq_switch_copy_neighbours(borrowed(switch), from, ids, length(ids)))
    return Int[Int(id) + 1 for id in ids]
end

"A vertex's neighbours after the switch, in no particular order; in a digraph, its predecessors."
function in_neighbours(switch::Switch, vertex)
    ids = Vector{UInt32}(undef, in_degree(switch, vertex))
    to = vertex_from_zero(vertex)
    check(degseq_switch_copy_predecessors(borrowed(switch), to, ids, length(ids)))
    return Int[Int(id) + 1 for id in ids]
end

# The user data of a constraint. The rewirer or chain that calls it holds on to it.
mutable struct Judge
    allows::Any
    thrown::Any
end

new_judge(allows) = allows === nothing ? nothing : Judge(allows, nothing)

function load_edges(ends::Ptr{UInt32}, edge_count)
    id(position) = Int(unsafe_load(ends, position)) + 1
    return Tuple{Int,Int}[(id(2 * i - 1), id(2 * i)) for i in 1:Int(edge_count)]
end

function ask(judge::Judge, switch::Switch)
    try
        answer = reenable_sigint(() -> judge.allows(switch))
        answer isa Bool || throw(ArgumentError("a constraint must return true or false"))
        return answer
    finally
        switch.borrower = nothing
    end
end

# No exception may unwind through the library, Ctrl-C included: it waits in `thrown`.
function relay_switch(
    user_data::Ptr{Cvoid},
    proposal::Ptr{degseq_switch},
    removed::Ptr{UInt32},
    added::Ptr{UInt32},
    edge_count::Csize_t,
)
    judge = unsafe_pointer_to_objref(user_data)::Judge
    judge.thrown === nothing || return Int32(DEGSEQ_SWITCH_ABORT)
    try
        gone = load_edges(removed, edge_count)
        made = load_edges(added, edge_count)
        allowed = ask(judge, Switch(gone, made, proposal, current_task()))
        return Int32(allowed ? DEGSEQ_SWITCH_ALLOW : DEGSEQ_SWITCH_REFUSE)
    catch thrown
        judge.thrown = thrown
        return Int32(DEGSEQ_SWITCH_ABORT)
    end
end

appoint(::Handle{degseq_rewirer}, ::Nothing) = nothing

function appoint(handle::Handle{degseq_rewirer}, judge::Judge)
    callback = @cfunction(
        relay_switch,
        Int32,
        (Ptr{Cvoid}, Ptr{degseq_switch}, Ptr{UInt32}, Ptr{UInt32}, Csize_t)
    )
    return check(degseq_rewirer_set_constraint(handle, callback, pointer_from_objref(judge)))
end

# Gives the status of `call()`, a raw call that may ask `judge`, or throws what the judge threw.
judged(call, ::Nothing) = call()

function judged(call, judge::Judge)
    status = GC.@preserve judge call()
    thrown = judge.thrown
    judge.thrown = nothing
    thrown === nothing || throw(thrown)
    return status
end
