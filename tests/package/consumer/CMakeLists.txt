cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(BOSEGAS_URL)
  include(FetchContent)
  FetchContent_Declare(bosegas GIT_REPOSITORY "${BOSEGAS_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(bosegas)
else()
  find_package(bosegas 1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE bosegas::bosegas)
