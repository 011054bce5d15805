packages:
  - packages/*

# Every dependency ships ready to run, so none may run an install script.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - nx
