apiVersion: v1
kind: Service
metadata:
  name: valveflow
spec:
  selector: { app.kubernetes.io/name: valveflow }
  ports:
    - { name: http, port: 80, targetPort: http }
