from django.apps import AppConfig
from django.contrib.auth.signals import user_logged_in
from django.db.backends.signals import connection_created
from django.db.models.signals import post_migrate, pre_migrate
from django.utils.translation import gettext_lazy as _


class ArchiveConfig(AppConfig):
    name = "archive"
    verbose_name = _("Archive")
    default_auto_field = "django.db.models.BigAutoField"

    def ready(self) -> None:
        from archive import datestamps
        from archive.records.revisions import reserve_deleted_ids
        from archive.search.text import keep_index_in_step
        from archive.site.database import on_connecting
        from archive.site.roles import create_groups
        from archive.site.setup import back_up_first, sift_after_migrating
        from archive.site.signing_in import update_last_login

        connection_created.connect(on_connecting)
        # Django connects its own under this name, after this and only if the name is free.
        user_logged_in.connect(update_last_login, dispatch_uid="update_last_login")
        pre_migrate.connect(back_up_first, sender=self)  # before the datestamps' triggers are dropped
        post_migrate.connect(keep_index_in_step, sender=self)
        post_migrate.connect(reserve_deleted_ids, sender=self)
        post_migrate.connect(create_groups, sender=self)
        datestamps.connect(self)
        post_migrate.connect(sift_after_migrating, sender=self)  # once the triggers are back
