#pragma once

#include <utf8.h>

#include <cstdint>
#include <cstdlib>
#include <string_view>

#include "bosegas.hpp"

namespace bosegas::fuzz {

inline void require(bool holds) {
  if (!holds) std::abort();
}

/// A reader may refuse its input only by an InputError, with a short message in valid UTF-8.
template <typename Reader>
int feed(const std::uint8_t* data, std::size_t size, Reader reader) {
  try {
    reader(std::string_view(reinterpret_cast<const char*>(data), size));
  } catch (const InputError& error) {
    const std::string_view message = error.what();
    require(!message.empty() && message.size() < 1000);
    require(utf8::is_valid(message.begin(), message.end()));
  }
  return 0;
}

}  // namespace bosegas::fuzz
