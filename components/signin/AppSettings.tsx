"use client";

import type { ReactNode } from "react";

import { CopyButton } from "@/components/ui/CopyButton";
import { CopyField } from "@/components/ui/CopyField";
import { Disclosure } from "@/components/ui/Disclosure";
import { Notice } from "@/components/ui/Notice";
import { useAppConfig } from "@/hooks/config/useAppConfig";
import type { App } from "@/lib/signin/schemas";

/** What to paste into an app. */
export function AppSettings({ app, secret }: { app: App; secret: string | undefined }): ReactNode {
  const { appOrigin } = useAppConfig();
  const fields = {
    Issuer: appOrigin,
    "Client ID": app.clientId,
    "Client secret": secret,
    Scopes: "openid profile email",
  };
  const proxy = [
    'provider = "oidc"',
    `oidc_issuer_url = "${appOrigin}"`,
    `client_id = "${app.clientId}"`,
    `client_secret = "${secret ?? "…"}"`,
    `redirect_url = ${JSON.stringify(app.redirectUris[0])}`,
    'code_challenge_method = "S256"',
    'oidc_email_claim = "sub"',
    'email_domains = ["*"]',
    'approval_prompt = "auto"',
    "skip_provider_button = true",
    'cookie_refresh = "1m"',
  ].join("\n");
  return (
    <div className="space-y-4 text-sm">
      {secret && <Notice tone="warn">Copy the secret now. It is not shown again.</Notice>}
      {Object.entries(fields).map(
        ([label, text]) =>
          text && (
            <div key={label} className="space-y-1.5">
              <p className="font-medium">{label}</p>
              <CopyField label={label} text={text} />
            </div>
          ),
      )}
      <p className="wrap-anywhere text-muted">
        It may send people to {app.redirectUris.join(", ")}
      </p>
      <Disclosure summary="Settings for oauth2-proxy">
        <div className="flex items-start gap-2">
          <pre className="min-w-0 flex-1 rounded-lg bg-subtle p-3 font-mono text-xs break-all whitespace-pre-wrap">
            {proxy}
          </pre>
          <CopyButton text={proxy} label="Copy the settings for oauth2-proxy" />
        </div>
      </Disclosure>
    </div>
  );
}
