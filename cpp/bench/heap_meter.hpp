#pragma once

#include <cstddef>

namespace bosegas::bench {

/// The most memory held through operator new since the meter was made, beyond what was held then.
/// One meter at a time, on one thread.
class HeapMeter {
 public:
  HeapMeter();
  std::size_t peak_bytes() const;

 private:
  std::size_t baseline_;
};

}  // namespace bosegas::bench
