#pragma once

#include "graph.hpp"

namespace degseq {

/// A baseline that DOES NOT KEEP THE DEGREES: the largest component of a random pairing, without
/// its loops and repeated edges. The report says what was lost.
inline Graph erased_configuration(const Degrees &degrees, Seed seed = {},
                                  const Progress &progress = {}) {
    return Graph(detail::make(degseq_graph_free, progress, [&](auto watch, auto data, auto out) {
        return degseq_erased_configuration(degrees.data(), degrees.size(), detail::resolve(seed),
                                           watch, data, out);
    }));
}

}  // namespace degseq
