/* Every routine and its arity, once. NAME is defined as r_NAME, and R calls it as c_NAME. */
#ifndef DEGSEQ_ROUTINES_H
#define DEGSEQ_ROUTINES_H

#define ROUTINES(X)             \
    X(version, 0)               \
    X(names, 1)                 \
    X(holder_is_live, 1)        \
    X(holder_release, 1)        \
    X(graph_check, 1)           \
    X(graph_simplify, 1)        \
    X(judge, 2)                 \
    X(judged_rows, 0)           \
    X(read, 4)                  \
    X(write, 5)                 \
    X(graph_csr, 1)             \
    X(sampler_new, 2)           \
    X(sampler_run, 5)           \
    X(check, 2)                 \
    X(draw_degrees, 5)          \
    X(erased_configuration, 3)  \
    X(count_graphs, 6)          \
    X(rewirer_new, 2)           \
    X(rewirer_run, 5)           \
    X(rewirer_cast, 7)          \
    X(cells, 1)                 \
    X(cast, 3)                  \
    X(two_sided_check, 3)       \
    X(two_sided_new, 4)         \
    X(proposal_has_edge, 3)     \
    X(proposal_degree, 3)       \
    X(proposal_neighbours, 3)   \
    X(measure, 5)               \
    X(component_sizes, 1)       \
    X(study, 4)                 \
    X(sampler_chain, 4)         \
    X(rewirer_chain, 4)         \
    X(chain_advance, 3)         \
    X(chain_graph, 1)

#define PARAMETERS_0 void
#define PARAMETERS_1 SEXP
#define PARAMETERS_2 PARAMETERS_1, SEXP
#define PARAMETERS_3 PARAMETERS_2, SEXP
#define PARAMETERS_4 PARAMETERS_3, SEXP
#define PARAMETERS_5 PARAMETERS_4, SEXP
#define PARAMETERS_6 PARAMETERS_5, SEXP
#define PARAMETERS_7 PARAMETERS_6, SEXP
#define PARAMETERS_8 PARAMETERS_7, SEXP

/* The compiler then checks each arity against the definition. */
#define DECLARE(name, arity) SEXP r_##name(PARAMETERS_##arity);
ROUTINES(DECLARE)

#endif
