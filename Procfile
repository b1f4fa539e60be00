web: previsit web
worker: previsit worker
