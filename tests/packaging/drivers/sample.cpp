#include <degseq.hpp>
#include <iostream>
#include <map>

using degseq::Heuristic, degseq::Method, degseq::Start;

int main(int argc, char **argv) {
    const std::map<std::string, Method> methods = {
        {"auto", Method::automatic}, {"switching", Method::switching},
        {"exact", Method::exact},    {"sequential", Method::sequential}};
    const std::map<std::string, Heuristic> heuristics = {
        {"tuned", Heuristic::tuned},           {"naive", Heuristic::naive},
        {"gkantsidis", Heuristic::gkantsidis}, {"geometric", Heuristic::geometric},
        {"optimal", Heuristic::optimal},       {"doubling", Heuristic::doubling}};
    const std::map<std::string, Start> starts = {
        {"lowest", Start::lowest}, {"highest", Start::highest}, {"random", Start::random}};
    std::vector<int> degrees;
    for (int index = 8; index < argc; index++) degrees.push_back(std::stoi(argv[index]));

    degseq::Sampler sampler(degrees);
    sampler.seed(std::stoull(argv[1])).next_index(std::stoull(argv[2])).connected(std::stoi(argv[3]));
    sampler.method(methods.at(argv[4])).heuristic(heuristics.at(argv[5])).start(starts.at(argv[6]));
    sampler.option("effort", std::stod(argv[7]));
    for (auto [u, v] : sampler.sample().edges()) std::cout << u << ' ' << v << '\n';
}
