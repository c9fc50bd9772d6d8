#pragma once

#include <cstdlib>
#include <degseq.hpp>
#include <iostream>
#include <string>
#include <vector>

inline void check_at(bool holds, const std::string &what, int line) {
    if (holds) return;
    std::cerr << "line " << line << ": " << what << '\n';
    std::exit(1);
}

template <class Call>
void check_throws_at(degseq::Status status, const std::string &words, int line, Call call) {
    try {
        call();
    } catch (const degseq::Error &error) {
        std::string message = error.what();
        bool expected = error.status() == status && message.find(words) != std::string::npos;
        return check_at(expected, "another error: " + message, line);
    }
    check_at(false, "nothing was thrown", line);
}

#define CHECK(...) check_at((__VA_ARGS__), #__VA_ARGS__, __LINE__)
#define CHECK_THROWS(status, words, ...) \
    check_throws_at(degseq::Status::status, words, __LINE__, [&] { __VA_ARGS__; })

using Numbers = std::vector<std::uint32_t>;

inline std::vector<degseq::Edge> edges_of(const degseq::Graph &graph) {
    return {graph.edges().begin(), graph.edges().end()};
}

inline Numbers degrees_of(const degseq::Graph &graph) {
    Numbers degrees(graph.vertex_count());
    for (auto [u, v] : graph.edges()) degrees[u]++, degrees[v]++;
    return degrees;
}
