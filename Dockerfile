ARG BASE_IMAGE=python:3.12-slim

FROM ${BASE_IMAGE} AS build
RUN python3 -m venv /opt/dosetrend
COPY pyproject.toml constraints.txt README.md /source/
COPY core /source/core
COPY schemas /source/schemas
COPY service /source/service
RUN /opt/dosetrend/bin/pip install --no-cache-dir --constraint /source/constraints.txt /source

FROM ${BASE_IMAGE}
COPY --from=build /opt/dosetrend /opt/dosetrend
ENV PATH=/opt/dosetrend/bin:$PATH NUMBA_CACHE_DIR=/tmp/kernels DOSETREND_HOST=0.0.0.0
USER 10001
EXPOSE 8000
CMD ["dosetrend", "serve"]
