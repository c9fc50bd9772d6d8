#pragma once

#include <degseq.h>

#include <cstdint>

namespace degseq {

/// See the DEGSEQ_METHOD_ constants. A rewirer takes all but `sequential`.
enum class Method : std::int32_t {
    automatic = DEGSEQ_METHOD_AUTO,
    switching = DEGSEQ_METHOD_SWITCHING,
    exact = DEGSEQ_METHOD_EXACT,
    sequential = DEGSEQ_METHOD_SEQUENTIAL,
    chain = DEGSEQ_METHOD_CHAIN,
    trades = DEGSEQ_METHOD_TRADES,
};

}  // namespace degseq
