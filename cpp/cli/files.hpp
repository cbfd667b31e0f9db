#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace bosegas::cli {

/// A file's bytes, or standard input's for "-". Throws InputError.
std::string read_input(const std::string& path);

/// Writes to standard output. Throws std::runtime_error if it is full or closed.
void print(std::string_view text);

/// Files that appear under their names whole, and only once all of them are written.
class OutputFolder {
 public:
  /// Creates the folder. Throws InputError at once if it cannot be written to.
  explicit OutputFolder(std::filesystem::path folder);
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;
  ~OutputFolder();

  /// Both throw std::runtime_error, with the system's reason.
  void stage(const std::string& name, std::string_view text);
  void commit();

 private:
  std::filesystem::path staged_path(const std::string& name) const;

  std::filesystem::path folder_;
  std::string suffix_;
  std::vector<std::string> staged_;
};

}  // namespace bosegas::cli
