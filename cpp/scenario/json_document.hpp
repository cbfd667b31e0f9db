#pragma once

#include <nlohmann/json.hpp>
#include <string_view>

namespace bosegas {

/// What is read has sorted keys, which stay quick however many there are.
using Json = nlohmann::json;

/// Strict JSON of bounded depth, with no key twice in an object. Throws InputError.
Json parse_json(std::string_view text);

}  // namespace bosegas
