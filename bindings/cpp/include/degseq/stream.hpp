#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "setting.hpp"
#include "study.hpp"

namespace degseq::detail {

/// What every numbered stream of graphs does. `Calls` names its handle type and its C functions.
/// A stream can be moved but not copied; one that was moved from throws Status::null_pointer.
template <class Self, class Calls>
class Stream {
public:
    /// Sets the seed, and goes back to sample 0.
    Self &seed(std::uint64_t value) { return set(Calls::set_seed, value); }
    /// Sets the index of the next sample, so that processes can share out one ensemble.
    Self &next_index(std::uint64_t index) { return set(Calls::set_next_index, index); }
    /// The most threads to use: 1 by default, and 0 for one per core. Results never depend on it.
    Self &threads(std::uint32_t count) { return set(Calls::set_threads, count); }

    /// Sets any option by its name, also one that is newer than this header.
    template <class Value>
    Self &option(std::string name, const Value &value) {
        detail::apply(Calls::set, handle(), Setting(std::move(name), value));
        return static_cast<Self &>(*this);
    }

    /// The next sample. After a failure or a cancellation, the next call draws the same one.
    Graph sample(const Progress &progress = {}) { return samples(1, progress).front(); }

    /// The next `count` samples, drawn in parallel: all of them or none.
    std::vector<Graph> samples(std::size_t count, const Progress &progress = {}) {
        std::vector<degseq_graph *> drawn(count);
        std::vector<Owned<degseq_graph>> owned;
        owned.reserve(count);
        run(progress, [&] {
            degseq_status status = Calls::run_batch(handle(), count, drawn.data());
            for (degseq_graph *graph : drawn) owned.emplace_back(graph, degseq_graph_free);
            return status;
        });
        std::vector<Graph> graphs;
        graphs.reserve(count);
        for (auto &graph : owned) graphs.emplace_back(std::move(graph));
        return graphs;
    }

    /// For calls of the C library.
    typename Calls::Handle *handle() noexcept { return handle_.get(); }

protected:
    explicit Stream(Owned<typename Calls::Handle> owner) : handle_(std::move(owner)) {}

    template <class Parameter, class Value>
    Self &set(degseq_status (*setter)(typename Calls::Handle *, Parameter), Value value) {
        check(setter(handle(), static_cast<Parameter>(value)));
        return static_cast<Self &>(*this);
    }

    /// Runs `call()`, which returns a status and does not throw, while `progress` watches the handle.
    template <class Call>
    void run(const Progress &progress, Call &&call) {
        progress.watch([&](degseq_progress_fn callback, void *user_data) {
            Calls::set_progress(handle(), callback, user_data);
            degseq_status status = call();
            if (handle()) Calls::set_progress(handle(), nullptr, nullptr);
            static_cast<Self &>(*this).after_run();
            return status;
        });
    }

    /// The same for `call(outputs)`, a study with the options of `analysis`.
    template <class Call>
    Findings study(Analysis &analysis, const Progress &progress, Call &&call) {
        StudyOutputs out;
        analysis.run([&] { run(progress, [&] { return call(out); }); });
        return out.copy();
    }

    /// A stream with callbacks of its own hides this, to throw what they threw.
    void after_run() {}

private:
    Owned<typename Calls::Handle> handle_;
};

}  // namespace degseq::detail
