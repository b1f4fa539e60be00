FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/previsit \
    && /opt/previsit/bin/pip install --no-cache-dir -c constraints.txt .

FROM python:3.11-slim
RUN useradd --system --uid 10001 --no-create-home previsit \
    && install -d -m 0700 -o previsit /data
COPY --from=build /opt/previsit /opt/previsit
ENV PATH=/opt/previsit/bin:$PATH PREVISIT_DATA_DIR=/data
USER previsit
WORKDIR /data
VOLUME /data
EXPOSE 8000
# No ENTRYPOINT, so that platforms can run the Procfile's commands as they stand.
CMD ["previsit", "run"]
