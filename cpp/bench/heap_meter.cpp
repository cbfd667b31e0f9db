#include "heap_meter.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace {

std::size_t held = 0;
std::size_t most_held = 0;

/// Precedes each block, because not every operator delete is told the size.
struct alignas(std::max_align_t) Header {
  std::size_t bytes;
};

}  // namespace

void* operator new(std::size_t bytes) {
  auto* header = static_cast<Header*>(std::malloc(sizeof(Header) + bytes));
  if (header == nullptr) throw std::bad_alloc();
  header->bytes = bytes;
  held += bytes;
  most_held = std::max(most_held, held);
  return header + 1;
}

void operator delete(void* block) noexcept {
  if (block == nullptr) return;
  Header* header = static_cast<Header*>(block) - 1;
  held -= header->bytes;
  std::free(header);
}

void operator delete(void* block, std::size_t /*bytes*/) noexcept { operator delete(block); }

namespace bosegas::bench {

HeapMeter::HeapMeter() : baseline_(held) { most_held = held; }

std::size_t HeapMeter::peak_bytes() const { return most_held - baseline_; }

}  // namespace bosegas::bench
