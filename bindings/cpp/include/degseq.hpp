// degseq for C++17: fast, uniform random graphs with prescribed degrees. MIT licence.
//
//     for (auto [u, v] : degseq::connected_graph({3, 2, 2, 2, 1}, 42).edges()) use(u, v);
//
// A header-only wrapper: degseq.h documents each option, and its rules on threads and seeds hold.
#pragma once

#include "degseq/count.hpp"
#include "degseq/degrees.hpp"
#include "degseq/erased.hpp"
#include "degseq/graph.hpp"
#include "degseq/judge.hpp"
#include "degseq/metrics.hpp"
#include "degseq/read.hpp"
#include "degseq/rewirer.hpp"
#include "degseq/sampler.hpp"
#include "degseq/two_sided.hpp"
#include "degseq/version.hpp"
#include "degseq/write.hpp"
