<?xml version="1.0" encoding="UTF-8"?>
<formats{% if id %} id="{{ id }}"{% endif %}>{% for name, format in formats.items %}
  <format name="{{ name }}" type="{{ format.media_type }}"/>{% endfor %}
</formats>
