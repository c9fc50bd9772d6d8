// Checking the degrees of digraphs and bipartite graphs. Rewirer samples from them.
#pragma once

#include <cstddef>
#include <string>

#include "arguments.hpp"

namespace degseq {

namespace detail {

inline std::size_t common_size(const Degrees &out, const Degrees &in) {
    if (out.size() == in.size()) return out.size();
    throw Error(Status::invalid_argument, "there are " + std::to_string(out.size()) +
                                              " out-degrees, but " + std::to_string(in.size()) +
                                              " in-degrees");
}

inline bool is_feasible(degseq_status status) {
    if (status != DEGSEQ_NOT_GRAPHICAL) check(status);
    return status == DEGSEQ_OK;
}

}  // namespace detail

/// Throws, naming the condition that fails, unless a simple digraph has the degrees.
inline void check_directed(const Degrees &out, const Degrees &in) {
    detail::check(degseq_check_directed(out.data(), in.data(), detail::common_size(out, in)));
}

/// Throws, naming the condition that fails, unless a simple bipartite graph has the degrees.
inline void check_bipartite(const Degrees &left, const Degrees &right) {
    detail::check(degseq_check_bipartite(left.data(), left.size(), right.data(), right.size()));
}

inline bool is_realizable_directed(const Degrees &out, const Degrees &in) {
    return detail::is_feasible(
        degseq_check_directed(out.data(), in.data(), detail::common_size(out, in)));
}

inline bool is_realizable_bipartite(const Degrees &left, const Degrees &right) {
    return detail::is_feasible(
        degseq_check_bipartite(left.data(), left.size(), right.data(), right.size()));
}

}  // namespace degseq
