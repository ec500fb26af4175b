// What differs between Windows, POSIX systems and WebAssembly, besides the disk. The last has no threads, and its
// script sees to arguments, processes and new files.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace gls::platform {

enum class Stream { output = 1, error = 2 };

/// Makes the standard streams carry bytes unchanged, and a closed pipe or a file past its limit an error and not a
/// signal.
void prepare_streams();
/// For a subcommand, which would spend a fifth of its time on the first touch of each page of its memory.
void prefer_large_pages();
/// Gives the memory that has been freed back to the system, where the allocator would keep it.
void release_free_memory();
/// As UTF-8, without the program's name.
std::vector<std::string> arguments(int argc, char** argv);

/// Blocks until there is input. Returns 0 at its end, and when the other side is gone.
std::size_t read_input(std::span<char> buffer);
enum class Written {
  all,
  reader_gone,  ///< As in `grammar-ls sets FILE | head -1`.
  failed,
};
Written write(Stream stream, std::string_view bytes);
/// Whether it is a terminal that shows colours.
bool is_terminal(Stream stream);

/// Empty if it is not set.
std::string environment(const char* name);
bool process_exists(std::int64_t id);
/// Lets the calling thread give way to the others, where the system allows it.
void lower_thread_priority();

enum class Creation {
  fresh,     ///< It must not exist, and only its owner may read it.
  in_place,  ///< It must exist, and keeps its blocks until the new bytes are in them.
};
/// Also flushes it to the disk.
std::error_code write_file(const std::filesystem::path& path, std::string_view bytes, Creation creation);
/// Gives a file all that `model` has besides its bytes. Returns whether nothing would be lost if it took its place.
bool make_twin(const std::filesystem::path& path, const std::filesystem::path& model);

enum class Direction { to_utf8, from_utf8 };
/// Converts with the system's tables. Nothing if it does not know the encoding, or the text does not fit it.
std::optional<std::string> convert(std::string_view bytes, const std::string& encoding, Direction direction);

}  // namespace gls::platform
