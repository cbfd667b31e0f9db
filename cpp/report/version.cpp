#include "version.hpp"

namespace bosegas {

const char* version() { return BOSEGAS_VERSION; }

}  // namespace bosegas
