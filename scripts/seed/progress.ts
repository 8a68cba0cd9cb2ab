/** The seed prints this line once the deployment file is written, so that the indexer can start while it goes on. */
export const DEPLOYED = "Deployed.";
