# The buckets of a photograph archive.
terraform {
  required_version = ">= 1.8"
}

variable "albums" {
  description = "Days to keep each album, by its \"short\" name."
  type        = map(object({ days = number, public = bool }))
  default     = {}
}

locals {
  prefix = "archive-${terraform.workspace}"
  public = [for name, album in var.albums : upper(name) if album.public]
  limit  = var.is_large ? 2.5e3 : 100 // in gigabytes
}

/* One bucket for each album,
   so that each can expire by itself. */
resource "storage_bucket" "album" {
  for_each = var.albums

  name   = "${local.prefix}-${replace(each.key, "_", "-")}"
  labels = merge(local.labels, { "kept-for" = each.value.days * 24 })

  lifecycle {
    prevent_destroy = true
    ignore_changes  = [labels]
  }

  notice = <<-TEXT
    The album ${each.key} is kept for ${each.value.days} days.
    %{ if each.value.public ~}
    Anyone may see it at $${address}.
    %{ endif ~}
  TEXT
}

output "addresses" {
  value     = { for name, bucket in storage_bucket.album : name => bucket.urls[0] }
  sensitive = !local.is_shared && var.owner != null
}
