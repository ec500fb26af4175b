#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

namespace gls {

/// A vector whose copies share storage page by page, so that a snapshot costs a pointer per page and a later write
/// copies one page. Copies may be read from any thread while the original goes on changing.
template <typename T>
class PagedVector {
 public:
  PagedVector() = default;
  PagedVector(PagedVector&&) noexcept = default;
  PagedVector& operator=(PagedVector&&) noexcept = default;
  PagedVector(const PagedVector& other) : pages_(other.pages_), owned_(pages_.size()), size_(other.size_) {
    other.disown();
  }
  PagedVector& operator=(const PagedVector& other) {
    if (this != &other) *this = PagedVector(other);
    return *this;
  }
  ~PagedVector() = default;

  std::size_t size() const { return size_; }
  const T& operator[](std::size_t index) const { return (*pages_[index / page_size])[index % page_size]; }

  T& edit(std::size_t index) {
    const std::size_t page = index / page_size;
    if (!owned_[page]) {
      pages_[page] = std::make_shared<Page>(*pages_[page]);
      owned_[page] = true;
    }
    return (*pages_[page])[index % page_size];
  }

  /// Adds default values until there are at least `size`.
  void grow(std::size_t size) {
    while (pages_.size() * page_size < size) {
      pages_.push_back(std::make_shared<Page>());
      owned_.push_back(true);
    }
    if (size > size_) size_ = size;
  }

 private:
  static constexpr std::size_t page_size = 64;
  using Page = std::array<T, page_size>;

  // Writes only where a page is owned, and a copy owns none: so copying a copy is a pure read.
  void disown() const {
    for (std::size_t page = 0; page < owned_.size(); ++page) {
      if (owned_[page]) owned_[page] = false;
    }
  }

  std::vector<std::shared_ptr<Page>> pages_;
  mutable std::vector<bool> owned_;
  std::size_t size_ = 0;
};

}  // namespace gls
