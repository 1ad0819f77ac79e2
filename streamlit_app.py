from pages._shared.navigation import navigate

navigate()
