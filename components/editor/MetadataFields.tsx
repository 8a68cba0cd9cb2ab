"use client";

import { type ReactNode, useContext } from "react";

import { MorePictures } from "@/components/editor/MorePictures";
import { PictureField } from "@/components/editor/PictureField";
import { bind } from "@/components/forms/bind";
import { Fold } from "@/components/forms/Fold";
import { Brief } from "@/components/forms/More";
import type { EditorProps } from "@/components/forms/types";
import { Checkbox } from "@/components/ui/Checkbox";
import { TextArea } from "@/components/ui/TextArea";
import { TextField } from "@/components/ui/TextField";
import { useJobWords } from "@/hooks/access/useJobWords";
import type { MetadataDraft } from "@/lib/editor/metadata";
import { MAX_PLACE_LENGTH } from "@/lib/metadata/metadata";

interface MetadataFieldsProps extends EditorProps<MetadataDraft> {
  /** Offers to show the wrapped NFT's own name and picture. */
  isWrapped?: boolean;
  /** Picks the art that stands in for a picture. */
  seed: string;
}

/** An access's name, description and picture. */
export function MetadataFields({ isWrapped, seed, ...props }: MetadataFieldsProps): ReactNode {
  const { buyer } = useJobWords();
  const { field, change } = bind(props);
  const {
    source,
    description,
    image,
    externalUrl,
    place = "",
    images = [],
    isUnlisted = false,
  } = props.value;
  const isBrief = useContext(Brief);

  const details = (
    <>
      <TextArea
        label="Description"
        optional
        hint={`What ${buyer}s get. Anyone can read this.`}
        {...field("description")}
      />
      <TextField
        label="Where it is"
        optional
        maxLength={MAX_PLACE_LENGTH}
        hint="A town or a venue. Anyone can read this, so keep a home's address for the arrival note."
        value={place}
        onChange={(text) => change({ place: text })}
      />
      <PictureField seed={seed} {...field("image")} />
      {(image || images.length > 0) && (
        <MorePictures value={images} onChange={(next) => change({ images: next })} />
      )}
      <Checkbox
        label="Keep it unlisted"
        hint="It stays out of Browse, search and the sitemap. Anyone with its link can open it, and the chain is still public."
        checked={isUnlisted}
        onChange={(checked) => change({ isUnlisted: checked })}
      />
    </>
  );

  return (
    <div className="@container space-y-5">
      {isWrapped && (
        <Checkbox
          label="Use the NFT's own name and picture"
          checked={source === "nft"}
          onChange={(checked) => change({ source: checked ? "nft" : "fields" })}
        />
      )}
      {source === "fields" && (
        <>
          <TextField label="Name" {...field("name")} />
          {isBrief ? (
            <Fold
              summary={`Description, place and pictures${isUnlisted ? " · Unlisted" : ""}`}
              isInUse={description + image + place !== ""}
            >
              {details}
            </Fold>
          ) : (
            details
          )}
        </>
      )}
      {source !== "nft" && !isBrief && (
        <Fold
          summary="Website, or a metadata file of your own"
          isInUse={source === "link" || externalUrl !== ""}
        >
          {source === "fields" && (
            <TextField
              label="Website"
              optional
              inputMode="url"
              placeholder="https://"
              {...field("externalUrl")}
            />
          )}
          <Checkbox
            label="Use a metadata file that I host"
            hint="ERC-721 JSON, in place of the name, description and picture here."
            checked={source === "link"}
            onChange={(checked) => change({ source: checked ? "link" : "fields" })}
          />
          {source === "link" && (
            <TextField
              label="Link to the file"
              inputMode="url"
              placeholder="https://"
              {...field("link")}
            />
          )}
        </Fold>
      )}
    </div>
  );
}
