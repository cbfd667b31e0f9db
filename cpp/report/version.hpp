#pragma once

namespace bosegas {

/// The release, as in "1.0.0".
const char* version();

}  // namespace bosegas
