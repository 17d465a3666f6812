apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: valveflow
spec:
  maxUnavailable: 1
  selector:
    matchLabels: { app.kubernetes.io/name: valveflow }
