export const names = `1.3.6.1|internet|RFC 2578
1.3.6.1.1|directory|RFC 2578
1.3.6.1.2|mgmt|RFC 2578
1.3.6.1.3|experimental|RFC 2578
1.3.6.1.4.1|enterprises|RFC 2578
1.3.6.1.2.1|mib-2|RFC 2578
1.3.6.1.2.1.10|transmission|RFC 2578
1.3.6.1.2.1.11|snmp|RFC 3418
1.3.6.1.2.1.1|system|RFC 3418
1.3.6.1.2.1.2|interfaces|RFC 2863
1.3.6.1.2.1.3|at|RFC 1213
1.3.6.1.2.1.4|ip|RFC 1213
1.3.6.1.2.1.5|icmp|RFC 1213
1.3.6.1.2.1.6|tcp|RFC 1213
1.3.6.1.2.1.7|udp|RFC 1213
1.3.6.1.2.1.8|egp|RFC 1213
1.3.6.1.2.1.1.1|sysDescr|RFC 3418
1.3.6.1.2.1.1.2|sysObjectID|RFC 3418
1.3.6.1.2.1.1.3|sysUpTime|RFC 3418
1.3.6.1.2.1.1.4|sysContact|RFC 3418
1.3.6.1.2.1.1.5|sysName|RFC 3418
1.3.6.1.2.1.1.6|sysLocation|RFC 3418
1.3.6.1.2.1.1.7|sysServices|RFC 3418
1.3.6.1.2.1.2.1|ifNumber|RFC 2863
1.3.6.1.2.1.2.2|ifTable|RFC 2863
1.3.6.1.2.1.2.2.1|ifEntry|RFC 2863
1.3.6.1.2.1.2.2.1.1|ifIndex|RFC 2863
1.3.6.1.2.1.2.2.1.2|ifDescr|RFC 2863
1.3.6.1.2.1.2.2.1.3|ifType|RFC 2863
1.3.6.1.2.1.2.2.1.4|ifMtu|RFC 2863
1.3.6.1.2.1.2.2.1.5|ifSpeed|RFC 2863
1.3.6.1.2.1.2.2.1.6|ifPhysAddress|RFC 2863
1.3.6.1.2.1.2.2.1.7|ifAdminStatus|RFC 2863
1.3.6.1.2.1.2.2.1.8|ifOperStatus|RFC 2863
1.3.6.1.2.1.2.2.1.9|ifLastChange|RFC 2863
1.3.6.1.2.1.2.2.1.10|ifInOctets|RFC 2863
1.3.6.1.2.1.2.2.1.11|ifInUcastPkts|RFC 2863
1.3.6.1.2.1.2.2.1.12|ifInNUcastPkts|RFC 2863
1.3.6.1.2.1.2.2.1.13|ifInDiscards|RFC 2863
1.3.6.1.2.1.2.2.1.14|ifInErrors|RFC 2863
1.3.6.1.2.1.2.2.1.15|ifInUnknownProtos|RFC 2863
1.3.6.1.2.1.2.2.1.16|ifOutOctets|RFC 2863
1.3.6.1.2.1.2.2.1.17|ifOutUcastPkts|RFC 2863
1.3.6.1.2.1.2.2.1.18|ifOutNUcastPkts|RFC 2863
1.3.6.1.2.1.2.2.1.19|ifOutDiscards|RFC 2863
1.3.6.1.2.1.2.2.1.20|ifOutErrors|RFC 2863
1.3.6.1.2.1.2.2.1.21|ifOutQLen|RFC 2863
1.3.6.1.2.1.2.2.1.22|ifSpecific|RFC 2863
1.3.6.1.2.1.3.1|atTable|RFC 1213
1.3.6.1.2.1.3.1.1|atEntry|RFC 1213
1.3.6.1.2.1.3.1.1.1|atIfIndex|RFC 1213
1.3.6.1.2.1.3.1.1.2|atPhysAddress|RFC 1213
1.3.6.1.2.1.3.1.1.3|atNetAddress|RFC 1213
1.3.6.1.2.1.4.1|ipForwarding|RFC 1213
1.3.6.1.2.1.4.2|ipDefaultTTL|RFC 1213
1.3.6.1.2.1.4.3|ipInReceives|RFC 1213
1.3.6.1.2.1.4.4|ipInHdrErrors|RFC 1213
1.3.6.1.2.1.4.5|ipInAddrErrors|RFC 1213
1.3.6.1.2.1.4.6|ipForwDatagrams|RFC 1213
1.3.6.1.2.1.4.7|ipInUnknownProtos|RFC 1213
1.3.6.1.2.1.4.8|ipInDiscards|RFC 1213
1.3.6.1.2.1.4.9|ipInDelivers|RFC 1213
1.3.6.1.2.1.4.10|ipOutRequests|RFC 1213
1.3.6.1.2.1.4.11|ipOutDiscards|RFC 1213
1.3.6.1.2.1.4.12|ipOutNoRoutes|RFC 1213
1.3.6.1.2.1.4.13|ipReasmTimeout|RFC 1213
1.3.6.1.2.1.4.14|ipReasmReqds|RFC 1213
1.3.6.1.2.1.4.15|ipReasmOKs|RFC 1213
1.3.6.1.2.1.4.16|ipReasmFails|RFC 1213
1.3.6.1.2.1.4.17|ipFragOKs|RFC 1213
1.3.6.1.2.1.4.18|ipFragFails|RFC 1213
1.3.6.1.2.1.4.19|ipFragCreates|RFC 1213
1.3.6.1.2.1.4.20|ipAddrTable|RFC 1213
1.3.6.1.2.1.4.20.1|ipAddrEntry|RFC 1213
1.3.6.1.2.1.4.20.1.1|ipAdEntAddr|RFC 1213
1.3.6.1.2.1.4.20.1.2|ipAdEntIfIndex|RFC 1213
1.3.6.1.2.1.4.20.1.3|ipAdEntNetMask|RFC 1213
1.3.6.1.2.1.4.20.1.4|ipAdEntBcastAddr|RFC 1213
1.3.6.1.2.1.4.20.1.5|ipAdEntReasmMaxSize|RFC 1213
1.3.6.1.2.1.4.21|ipRouteTable|RFC 1213
1.3.6.1.2.1.4.21.1|ipRouteEntry|RFC 1213
1.3.6.1.2.1.4.21.1.1|ipRouteDest|RFC 1213
1.3.6.1.2.1.4.21.1.2|ipRouteIfIndex|RFC 1213
1.3.6.1.2.1.4.21.1.3|ipRouteMetric1|RFC 1213
1.3.6.1.2.1.4.21.1.4|ipRouteMetric2|RFC 1213
1.3.6.1.2.1.4.21.1.5|ipRouteMetric3|RFC 1213
1.3.6.1.2.1.4.21.1.6|ipRouteMetric4|RFC 1213
1.3.6.1.2.1.4.21.1.7|ipRouteNextHop|RFC 1213
1.3.6.1.2.1.4.21.1.8|ipRouteType|RFC 1213
1.3.6.1.2.1.4.21.1.9|ipRouteProto|RFC 1213
1.3.6.1.2.1.4.21.1.10|ipRouteAge|RFC 1213
1.3.6.1.2.1.4.21.1.11|ipRouteMask|RFC 1213
1.3.6.1.2.1.4.21.1.12|ipRouteMetric5|RFC 1213
1.3.6.1.2.1.4.21.1.13|ipRouteInfo|RFC 1213
1.3.6.1.2.1.4.22|ipNetToMediaTable|RFC 1213
1.3.6.1.2.1.4.22.1|ipNetToMediaEntry|RFC 1213
1.3.6.1.2.1.4.22.1.1|ipNetToMediaIfIndex|RFC 1213
1.3.6.1.2.1.4.22.1.2|ipNetToMediaPhysAddress|RFC 1213
1.3.6.1.2.1.4.22.1.3|ipNetToMediaNetAddress|RFC 1213
1.3.6.1.2.1.4.22.1.4|ipNetToMediaType|RFC 1213
1.3.6.1.2.1.4.23|ipRoutingDiscards|RFC 1213
1.3.6.1.2.1.5.1|icmpInMsgs|RFC 1213
1.3.6.1.2.1.5.2|icmpInErrors|RFC 1213
1.3.6.1.2.1.5.3|icmpInDestUnreachs|RFC 1213
1.3.6.1.2.1.5.4|icmpInTimeExcds|RFC 1213
1.3.6.1.2.1.5.5|icmpInParmProbs|RFC 1213
1.3.6.1.2.1.5.6|icmpInSrcQuenchs|RFC 1213
1.3.6.1.2.1.5.7|icmpInRedirects|RFC 1213
1.3.6.1.2.1.5.8|icmpInEchos|RFC 1213
1.3.6.1.2.1.5.9|icmpInEchoReps|RFC 1213
1.3.6.1.2.1.5.10|icmpInTimestamps|RFC 1213
1.3.6.1.2.1.5.11|icmpInTimestampReps|RFC 1213
1.3.6.1.2.1.5.12|icmpInAddrMasks|RFC 1213
1.3.6.1.2.1.5.13|icmpInAddrMaskReps|RFC 1213
1.3.6.1.2.1.5.14|icmpOutMsgs|RFC 1213
1.3.6.1.2.1.5.15|icmpOutErrors|RFC 1213
1.3.6.1.2.1.5.16|icmpOutDestUnreachs|RFC 1213
1.3.6.1.2.1.5.17|icmpOutTimeExcds|RFC 1213
1.3.6.1.2.1.5.18|icmpOutParmProbs|RFC 1213
1.3.6.1.2.1.5.19|icmpOutSrcQuenchs|RFC 1213
1.3.6.1.2.1.5.20|icmpOutRedirects|RFC 1213
1.3.6.1.2.1.5.21|icmpOutEchos|RFC 1213
1.3.6.1.2.1.5.22|icmpOutEchoReps|RFC 1213
1.3.6.1.2.1.5.23|icmpOutTimestamps|RFC 1213
1.3.6.1.2.1.5.24|icmpOutTimestampReps|RFC 1213
1.3.6.1.2.1.5.25|icmpOutAddrMasks|RFC 1213
1.3.6.1.2.1.5.26|icmpOutAddrMaskReps|RFC 1213
1.3.6.1.2.1.6.1|tcpRtoAlgorithm|RFC 1213
1.3.6.1.2.1.6.2|tcpRtoMin|RFC 1213
1.3.6.1.2.1.6.3|tcpRtoMax|RFC 1213
1.3.6.1.2.1.6.4|tcpMaxConn|RFC 1213
1.3.6.1.2.1.6.5|tcpActiveOpens|RFC 1213
1.3.6.1.2.1.6.6|tcpPassiveOpens|RFC 1213
1.3.6.1.2.1.6.7|tcpAttemptFails|RFC 1213
1.3.6.1.2.1.6.8|tcpEstabResets|RFC 1213
1.3.6.1.2.1.6.9|tcpCurrEstab|RFC 1213
1.3.6.1.2.1.6.10|tcpInSegs|RFC 1213
1.3.6.1.2.1.6.11|tcpOutSegs|RFC 1213
1.3.6.1.2.1.6.12|tcpRetransSegs|RFC 1213
1.3.6.1.2.1.6.13|tcpConnTable|RFC 1213
1.3.6.1.2.1.6.13.1|tcpConnEntry|RFC 1213
1.3.6.1.2.1.6.13.1.1|tcpConnState|RFC 1213
1.3.6.1.2.1.6.13.1.2|tcpConnLocalAddress|RFC 1213
1.3.6.1.2.1.6.13.1.3|tcpConnLocalPort|RFC 1213
1.3.6.1.2.1.6.13.1.4|tcpConnRemAddress|RFC 1213
1.3.6.1.2.1.6.13.1.5|tcpConnRemPort|RFC 1213
1.3.6.1.2.1.6.14|tcpInErrs|RFC 1213
1.3.6.1.2.1.6.15|tcpOutRsts|RFC 1213
1.3.6.1.2.1.7.1|udpInDatagrams|RFC 1213
1.3.6.1.2.1.7.2|udpNoPorts|RFC 1213
1.3.6.1.2.1.7.3|udpInErrors|RFC 1213
1.3.6.1.2.1.7.4|udpOutDatagrams|RFC 1213
1.3.6.1.2.1.7.5|udpTable|RFC 1213
1.3.6.1.2.1.7.5.1|udpEntry|RFC 1213
1.3.6.1.2.1.7.5.1.1|udpLocalAddress|RFC 1213
1.3.6.1.2.1.7.5.1.2|udpLocalPort|RFC 1213
1.3.6.1.2.1.8.1|egpInMsgs|RFC 1213
1.3.6.1.2.1.8.2|egpInErrors|RFC 1213
1.3.6.1.2.1.8.3|egpOutMsgs|RFC 1213
1.3.6.1.2.1.8.4|egpOutErrors|RFC 1213
1.3.6.1.2.1.8.5|egpNeighTable|RFC 1213
1.3.6.1.2.1.8.5.1|egpNeighEntry|RFC 1213
1.3.6.1.2.1.8.5.1.1|egpNeighState|RFC 1213
1.3.6.1.2.1.8.5.1.2|egpNeighAddr|RFC 1213
1.3.6.1.2.1.8.5.1.3|egpNeighAs|RFC 1213
1.3.6.1.2.1.8.5.1.4|egpNeighInMsgs|RFC 1213
1.3.6.1.2.1.8.5.1.5|egpNeighInErrs|RFC 1213
1.3.6.1.2.1.8.5.1.6|egpNeighOutMsgs|RFC 1213
1.3.6.1.2.1.8.5.1.7|egpNeighOutErrs|RFC 1213
1.3.6.1.2.1.8.5.1.8|egpNeighInErrMsgs|RFC 1213
1.3.6.1.2.1.8.5.1.9|egpNeighOutErrMsgs|RFC 1213
1.3.6.1.2.1.8.5.1.10|egpNeighStateUps|RFC 1213
1.3.6.1.2.1.8.5.1.11|egpNeighStateDowns|RFC 1213
1.3.6.1.2.1.8.5.1.12|egpNeighIntervalHello|RFC 1213
1.3.6.1.2.1.8.5.1.13|egpNeighIntervalPoll|RFC 1213
1.3.6.1.2.1.8.5.1.14|egpNeighMode|RFC 1213
1.3.6.1.2.1.8.5.1.15|egpNeighEventTrigger|RFC 1213
1.3.6.1.2.1.8.6|egpAs|RFC 1213
1.3.6.1.2.1.11.1|snmpInPkts|RFC 3418
1.3.6.1.2.1.11.2|snmpOutPkts|RFC 3418
1.3.6.1.2.1.11.3|snmpInBadVersions|RFC 3418
1.3.6.1.2.1.11.4|snmpInBadCommunityNames|RFC 3418
1.3.6.1.2.1.11.5|snmpInBadCommunityUses|RFC 3418
1.3.6.1.2.1.11.6|snmpInASNParseErrs|RFC 3418
1.3.6.1.2.1.11.8|snmpInTooBigs|RFC 3418
1.3.6.1.2.1.11.9|snmpInNoSuchNames|RFC 3418
1.3.6.1.2.1.11.10|snmpInBadValues|RFC 3418
1.3.6.1.2.1.11.11|snmpInReadOnlys|RFC 3418
1.3.6.1.2.1.11.12|snmpInGenErrs|RFC 3418
1.3.6.1.2.1.11.13|snmpInTotalReqVars|RFC 3418
1.3.6.1.2.1.11.14|snmpInTotalSetVars|RFC 3418
1.3.6.1.2.1.11.15|snmpInGetRequests|RFC 3418
1.3.6.1.2.1.11.16|snmpInGetNexts|RFC 3418
1.3.6.1.2.1.11.17|snmpInSetRequests|RFC 3418
1.3.6.1.2.1.11.18|snmpInGetResponses|RFC 3418
1.3.6.1.2.1.11.19|snmpInTraps|RFC 3418
1.3.6.1.2.1.11.20|snmpOutTooBigs|RFC 3418
1.3.6.1.2.1.11.21|snmpOutNoSuchNames|RFC 3418
1.3.6.1.2.1.11.22|snmpOutBadValues|RFC 3418
1.3.6.1.2.1.11.24|snmpOutGenErrs|RFC 3418
1.3.6.1.2.1.11.25|snmpOutGetRequests|RFC 3418
1.3.6.1.2.1.11.26|snmpOutGetNexts|RFC 3418
1.3.6.1.2.1.11.27|snmpOutSetRequests|RFC 3418
1.3.6.1.2.1.11.28|snmpOutGetResponses|RFC 3418
1.3.6.1.2.1.11.29|snmpOutTraps|RFC 3418
1.3.6.1.2.1.11.30|snmpEnableAuthenTraps|RFC 3418
1.2.840.113549.1.7|pkcs-7|RFC 2315
1.2.840.113549.1.7.1|data|RFC 2315
1.2.840.113549.1.7.2|signedData|RFC 2315
1.2.840.113549.1.7.3|envelopedData|RFC 2315
1.2.840.113549.1.7.4|signedAndEnvelopedData|RFC 2315
1.2.840.113549.1.7.5|digestedData|RFC 2315
1.2.840.113549.1.7.6|encryptedData|RFC 2315
1.3|org|RFC 2578
1.3.6|dod|RFC 2578
1.3.6.1.5|security|RFC 2578
1.3.6.1.6|snmpV2|RFC 2578
1.3.6.1.6.1|snmpDomains|RFC 2578
1.3.6.1.6.2|snmpProxys|RFC 2578
1.3.6.1.6.3|snmpModules|RFC 2578
1.3.6.1.2.1|mib|RFC 2578
0.0|zeroDotZero|RFC 2578
1.2.840.113549.1.9.16.2.1|id-aa-receiptRequest|RFC 5911
1.2.840.113549.1.9.16.2.7|id-aa-contentIdentifier|RFC 5911
1.2.840.113549.1.9.16.1.1|id-ct-receipt|RFC 5911
1.2.840.113549.1.9.16.2.4|id-aa-contentHint|RFC 5911
1.2.840.113549.1.9.16.2.5|id-aa-msgSigDigest|RFC 5911
1.2.840.113549.1.9.16.2.10|id-aa-contentReference|RFC 5911
1.2.840.113549.1.9.16.2.2|id-aa-securityLabel|RFC 5911
1.2.840.113549.1.9.16.2.9|id-aa-equivalentLabels|RFC 5911
1.2.840.113549.1.9.16.2.3|id-aa-mlExpandHistory|RFC 5911
1.2.840.113549.1.9.16.2.12|id-aa-signingCertificate|RFC 5911
1.3.6.1.2.1.31.1|ifMIBObjects|RFC 2863
1.3.6.1.2.1.31.2|ifConformance|RFC 2863
1.3.6.1.2.1.31.2.1|ifGroups|RFC 2863
1.3.6.1.2.1.31.2.2|ifCompliances|RFC 2863
0.0|noTest|RFC 2863
0.0|testCodeUnknown|RFC 2863
1.3.6.1.2.1.31|ifMIB|RFC 2863
1.3.6.1.2.1.31.1.5|ifTableLastChange|RFC 2863
1.3.6.1.2.1.31.1.1|ifXTable|RFC 2863
1.3.6.1.2.1.31.1.1.1|ifXEntry|RFC 2863
1.3.6.1.2.1.31.1.1.1.1|ifName|RFC 2863
1.3.6.1.2.1.31.1.1.1.2|ifInMulticastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.3|ifInBroadcastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.4|ifOutMulticastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.5|ifOutBroadcastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.6|ifHCInOctets|RFC 2863
1.3.6.1.2.1.31.1.1.1.7|ifHCInUcastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.8|ifHCInMulticastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.9|ifHCInBroadcastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.10|ifHCOutOctets|RFC 2863
1.3.6.1.2.1.31.1.1.1.11|ifHCOutUcastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.12|ifHCOutMulticastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.13|ifHCOutBroadcastPkts|RFC 2863
1.3.6.1.2.1.31.1.1.1.14|ifLinkUpDownTrapEnable|RFC 2863
1.3.6.1.2.1.31.1.1.1.15|ifHighSpeed|RFC 2863
1.3.6.1.2.1.31.1.1.1.16|ifPromiscuousMode|RFC 2863
1.3.6.1.2.1.31.1.1.1.17|ifConnectorPresent|RFC 2863
1.3.6.1.2.1.31.1.1.1.18|ifAlias|RFC 2863
1.3.6.1.2.1.31.1.1.1.19|ifCounterDiscontinuityTime|RFC 2863
1.3.6.1.2.1.31.1.2|ifStackTable|RFC 2863
1.3.6.1.2.1.31.1.2.1|ifStackEntry|RFC 2863
1.3.6.1.2.1.31.1.2.1.1|ifStackHigherLayer|RFC 2863
1.3.6.1.2.1.31.1.2.1.2|ifStackLowerLayer|RFC 2863
1.3.6.1.2.1.31.1.2.1.3|ifStackStatus|RFC 2863
1.3.6.1.2.1.31.1.6|ifStackLastChange|RFC 2863
1.3.6.1.2.1.31.1.4|ifRcvAddressTable|RFC 2863
1.3.6.1.2.1.31.1.4.1|ifRcvAddressEntry|RFC 2863
1.3.6.1.2.1.31.1.4.1.1|ifRcvAddressAddress|RFC 2863
1.3.6.1.2.1.31.1.4.1.2|ifRcvAddressStatus|RFC 2863
1.3.6.1.2.1.31.1.4.1.3|ifRcvAddressType|RFC 2863
1.3.6.1.6.3.1.1.5.3|linkDown|RFC 2863
1.3.6.1.6.3.1.1.5.4|linkUp|RFC 2863
1.3.6.1.2.1.31.2.2.3|ifCompliance3|RFC 2863
1.3.6.1.2.1.31.2.1.10|ifGeneralInformationGroup|RFC 2863
1.3.6.1.2.1.31.2.1.2|ifFixedLengthGroup|RFC 2863
1.3.6.1.2.1.31.2.1.3|ifHCFixedLengthGroup|RFC 2863
1.3.6.1.2.1.31.2.1.4|ifPacketGroup|RFC 2863
1.3.6.1.2.1.31.2.1.5|ifHCPacketGroup|RFC 2863
1.3.6.1.2.1.31.2.1.6|ifVHCPacketGroup|RFC 2863
1.3.6.1.2.1.31.2.1.7|ifRcvAddressGroup|RFC 2863
1.3.6.1.2.1.31.2.1.11|ifStackGroup2|RFC 2863
1.3.6.1.2.1.31.2.1.13|ifCounterDiscontinuityGroup|RFC 2863
1.3.6.1.2.1.31.2.1.14|linkUpDownNotificationsGroup|RFC 2863
1.3.6.1.2.1.31.1.3|ifTestTable|RFC 2863
1.3.6.1.2.1.31.1.3.1|ifTestEntry|RFC 2863
1.3.6.1.2.1.31.1.3.1.1|ifTestId|RFC 2863
1.3.6.1.2.1.31.1.3.1.2|ifTestStatus|RFC 2863
1.3.6.1.2.1.31.1.3.1.3|ifTestType|RFC 2863
1.3.6.1.2.1.31.1.3.1.4|ifTestResult|RFC 2863
1.3.6.1.2.1.31.1.3.1.5|ifTestCode|RFC 2863
1.3.6.1.2.1.31.1.3.1.6|ifTestOwner|RFC 2863
1.3.6.1.2.1.31.2.1.1|ifGeneralGroup|RFC 2863
1.3.6.1.2.1.31.2.1.8|ifTestGroup|RFC 2863
1.3.6.1.2.1.31.2.1.9|ifStackGroup|RFC 2863
1.3.6.1.2.1.31.2.1.12|ifOldObjectsGroup|RFC 2863
1.3.6.1.2.1.31.2.2.1|ifCompliance|RFC 2863
1.3.6.1.2.1.31.2.2.2|ifCompliance2|RFC 2863
1.2.840.113549.1.9|pkcs-9|RFC 5912
1.2.840.113549.1.9.0|pkcs-9-mo|RFC 2985
1.2.840.113549.1.9.24|pkcs-9-oc|RFC 2985
1.2.840.113549.1.9.25|pkcs-9-at|RFC 2985
1.2.840.113549.1.9.26|pkcs-9-sx|RFC 2985
1.2.840.113549.1.9.27|pkcs-9-mr|RFC 2985
1.2.840.113549.1.9.24.1|pkcs-9-oc-pkcsEntity|RFC 2985
1.2.840.113549.1.9.24.2|pkcs-9-oc-naturalPerson|RFC 2985
1.2.840.113549.1.9.1|pkcs-9-at-emailAddress|RFC 2985
1.2.840.113549.1.9.2|pkcs-9-at-unstructuredName|RFC 2985
1.2.840.113549.1.9.3|pkcs-9-at-contentType|RFC 2985
1.2.840.113549.1.9.4|pkcs-9-at-messageDigest|RFC 2985
1.2.840.113549.1.9.5|pkcs-9-at-signingTime|RFC 2985
1.2.840.113549.1.9.6|pkcs-9-at-counterSignature|RFC 2985
1.2.840.113549.1.9.7|pkcs-9-at-challengePassword|RFC 2985
1.2.840.113549.1.9.8|pkcs-9-at-unstructuredAddress|RFC 2985
1.2.840.113549.1.9.9|pkcs-9-at-extendedCertificateAttributes|RFC 2985
1.2.840.113549.1.9.13|pkcs-9-at-signingDescription|RFC 2985
1.2.840.113549.1.9.14|pkcs-9-at-extensionRequest|RFC 2985
1.2.840.113549.1.9.15|pkcs-9-at-smimeCapabilities|RFC 2985
1.2.840.113549.1.9.20|pkcs-9-at-friendlyName|RFC 2985
1.2.840.113549.1.9.21|pkcs-9-at-localKeyId|RFC 2985
2.16.840.1.113730.3.1.216|pkcs-9-at-userPKCS12|RFC 2985
1.2.840.113549.1.9.25.1|pkcs-9-at-pkcs15Token|RFC 2985
1.2.840.113549.1.9.25.2|pkcs-9-at-encryptedPrivateKeyInfo|RFC 2985
1.2.840.113549.1.9.25.3|pkcs-9-at-randomNonce|RFC 2985
1.2.840.113549.1.9.25.4|pkcs-9-at-sequenceNumber|RFC 2985
1.2.840.113549.1.9.25.5|pkcs-9-at-pkcs7PDU|RFC 2985
1.3.6.1.5.5.7.9|ietf-at|RFC 2985
1.3.6.1.5.5.7.9.1|pkcs-9-at-dateOfBirth|RFC 2985
1.3.6.1.5.5.7.9.2|pkcs-9-at-placeOfBirth|RFC 2985
1.3.6.1.5.5.7.9.3|pkcs-9-at-gender|RFC 2985
1.3.6.1.5.5.7.9.4|pkcs-9-at-countryOfCitizenship|RFC 2985
1.3.6.1.5.5.7.9.5|pkcs-9-at-countryOfResidence|RFC 2985
1.2.840.113549.1.9.26.1|pkcs-9-sx-pkcs9String|RFC 2985
1.2.840.113549.1.9.26.2|pkcs-9-sx-signingTime|RFC 2985
1.2.840.113549.1.9.27.1|pkcs-9-mr-caseIgnoreMatch|RFC 2985
1.2.840.113549.1.9.27.2|pkcs-9-mr-signingTimeMatch|RFC 2985
1.2.840.113549.1.9.16|smime|RFC 2985
1.2.840.113549.1.9.22|certTypes|RFC 2985
1.2.840.113549.1.9.23|crlTypes|RFC 2985
2.5.4.65|id-at-pseudonym|RFC 5912
1.3.6.1.5.5.7.3.8|id-kp-timeStamping|RFC 5912
1.2.840.113549.1.9.16.1.4|id-ct-TSTInfo|RFC 3161
1.2.840.113549.1.9.16.2.14|id-aa-timeStampToken|RFC 3161
1.3.6.1.5.5.7.48.3|id-ad-timeStamping|RFC 5912
1.2.840.113549.1.9.16.3.9|id-alg-PWRI-KEK|RFC 3211
1.2.840.113549.2.7|id-hmacWithSHA1|RFC 9879
1.2.840.113549.1.9.16.1.9|id-ct-compressedData|RFC 6268
1.2.840.113549.1.9.16.3.8|id-alg-zlibCompress|RFC 6268
1.2.840.113549.2.2|md2|RFC 3279
1.2.840.113549.2.5|md5|RFC 3370
1.3.14.3.2.26|id-sha1|RFC 8017
1.2.840.113549.1.1.2|md2WithRSAEncryption|RFC 8017
1.2.840.113549.1.1.4|md5WithRSAEncryption|RFC 8017
1.2.840.113549.1.1.5|sha1WithRSAEncryption|RFC 8017
1.2.840.10040.4.3|id-dsa-with-sha1|RFC 5480
1.2.840.10045|ansi-x9-62|RFC 5753
1.2.840.10045.4|id-ecSigType|RFC 3279
1.2.840.10045.4.1|ecdsa-with-SHA1|RFC 5912
1.2.840.113549.1.1|pkcs-1|RFC 8017
1.2.840.113549.1.1.1|rsaEncryption|RFC 8017
1.2.840.10040.4.1|id-dsa|RFC 5912
1.2.840.10046.2.1|dhpublicnumber|RFC 5912
2.16.840.1.101.2.1.1.22|id-keyExchangeAlgorithm|RFC 5912
1.2.840.10045.2|id-publicKeyType|RFC 3279
1.2.840.10045.2.1|id-ecPublicKey|RFC 5912
1.2.840.10045.1|id-fieldType|RFC 3279
1.2.840.10045.1.1|prime-field|RFC 3279
1.2.840.10045.1.2|characteristic-two-field|RFC 3279
1.2.840.10045.1.2.1.1|gnBasis|RFC 3279
1.2.840.10045.1.2.1.2|tpBasis|RFC 3279
1.2.840.10045.1.2.1.3|ppBasis|RFC 3279
1.2.840.10045.1.2.3|id-characteristic-two-basis|RFC 3279
1.2.840.10045.3|ellipticCurve|RFC 3279
1.2.840.10045.3.0|c-TwoCurve|RFC 3279
1.2.840.10045.3.0.1|c2pnb163v1|RFC 3279
1.2.840.10045.3.0.2|c2pnb163v2|RFC 3279
1.2.840.10045.3.0.3|c2pnb163v3|RFC 3279
1.2.840.10045.3.0.4|c2pnb176w1|RFC 3279
1.2.840.10045.3.0.5|c2tnb191v1|RFC 3279
1.2.840.10045.3.0.6|c2tnb191v2|RFC 3279
1.2.840.10045.3.0.7|c2tnb191v3|RFC 3279
1.2.840.10045.3.0.8|c2onb191v4|RFC 3279
1.2.840.10045.3.0.9|c2onb191v5|RFC 3279
1.2.840.10045.3.0.10|c2pnb208w1|RFC 3279
1.2.840.10045.3.0.11|c2tnb239v1|RFC 3279
1.2.840.10045.3.0.12|c2tnb239v2|RFC 3279
1.2.840.10045.3.0.13|c2tnb239v3|RFC 3279
1.2.840.10045.3.0.14|c2onb239v4|RFC 3279
1.2.840.10045.3.0.15|c2onb239v5|RFC 3279
1.2.840.10045.3.0.16|c2pnb272w1|RFC 3279
1.2.840.10045.3.0.17|c2pnb304w1|RFC 3279
1.2.840.10045.3.0.18|c2tnb359v1|RFC 3279
1.2.840.10045.3.0.19|c2pnb368w1|RFC 3279
1.2.840.10045.3.0.20|c2tnb431r1|RFC 3279
1.2.840.10045.3.1|primeCurve|RFC 3279
1.2.840.10045.3.1.1|prime192v1|RFC 3279
1.2.840.10045.3.1.2|prime192v2|RFC 3279
1.2.840.10045.3.1.3|prime192v3|RFC 3279
1.2.840.10045.3.1.4|prime239v1|RFC 3279
1.2.840.10045.3.1.5|prime239v2|RFC 3279
1.2.840.10045.3.1.6|prime239v3|RFC 3279
1.2.840.10045.3.1.7|prime256v1|RFC 3279
1.3.14.3.2.26|sha-1|RFC 3370
1.2.840.10046.2.1|dh-public-number|RFC 5911
1.2.840.113549.1.9.16.3.5|id-alg-ESDH|RFC 5911
1.2.840.113549.1.9.16.3.10|id-alg-SSDH|RFC 5911
1.2.840.113549.1.9.16.3.6|id-alg-CMS3DESwrap|RFC 5911
1.2.840.113549.1.9.16.3.7|id-alg-CMSRC2wrap|RFC 5911
1.2.840.113549.1.5.12|id-PBKDF2|RFC 9879
1.2.840.113549.3.7|des-ede3-cbc|RFC 5911
1.2.840.113549.3.2|rc2-cbc|RFC 5911
1.3.6.1.5.5.8.1.2|hMAC-SHA1|RFC 5911
2.16.840.1.101.3.4.1|aes|RFC 9936
2.16.840.1.101.3.4.1.5|id-aes128-wrap|RFC 9936
2.16.840.1.101.3.4.1.25|id-aes192-wrap|RFC 5911
2.16.840.1.101.3.4.1.45|id-aes256-wrap|RFC 9936
1.3.6.1.6.3.10.1|snmpFrameworkAdmin|RFC 3411
1.3.6.1.6.3.10.2|snmpFrameworkMIBObjects|RFC 3411
1.3.6.1.6.3.10.3|snmpFrameworkMIBConformance|RFC 3411
1.3.6.1.6.3.10.2.1|snmpEngine|RFC 3411
1.3.6.1.6.3.10.3.1|snmpFrameworkMIBCompliances|RFC 3411
1.3.6.1.6.3.10.3.2|snmpFrameworkMIBGroups|RFC 3411
1.3.6.1.6.3.10|snmpFrameworkMIB|RFC 3411
1.3.6.1.6.3.10.2.1.1|snmpEngineID|RFC 3411
1.3.6.1.6.3.10.2.1.2|snmpEngineBoots|RFC 3411
1.3.6.1.6.3.10.2.1.3|snmpEngineTime|RFC 3411
1.3.6.1.6.3.10.2.1.4|snmpEngineMaxMessageSize|RFC 3411
1.3.6.1.6.3.10.1.1|snmpAuthProtocols|RFC 3411
1.3.6.1.6.3.10.1.2|snmpPrivProtocols|RFC 3411
1.3.6.1.6.3.10.3.1.1|snmpFrameworkMIBCompliance|RFC 3411
1.3.6.1.6.3.10.3.2.1|snmpEngineGroup|RFC 3411
1.3.6.1.6.3.11.1|snmpMPDAdmin|RFC 3412
1.3.6.1.6.3.11.2|snmpMPDMIBObjects|RFC 3412
1.3.6.1.6.3.11.3|snmpMPDMIBConformance|RFC 3412
1.3.6.1.6.3.11.2.1|snmpMPDStats|RFC 3412
1.3.6.1.6.3.11.3.1|snmpMPDMIBCompliances|RFC 3412
1.3.6.1.6.3.11.3.2|snmpMPDMIBGroups|RFC 3412
1.3.6.1.6.3.11|snmpMPDMIB|RFC 3412
1.3.6.1.6.3.11.2.1.1|snmpUnknownSecurityModels|RFC 3412
1.3.6.1.6.3.11.2.1.2|snmpInvalidMsgs|RFC 3412
1.3.6.1.6.3.11.2.1.3|snmpUnknownPDUHandlers|RFC 3412
1.3.6.1.6.3.11.3.1.1|snmpMPDCompliance|RFC 3412
1.3.6.1.6.3.11.3.2.1|snmpMPDGroup|RFC 3412
1.3.6.1.6.3.15.1|usmMIBObjects|RFC 3414
1.3.6.1.6.3.15.2|usmMIBConformance|RFC 3414
1.3.6.1.6.3.15.1.1|usmStats|RFC 3414
1.3.6.1.6.3.15.1.2|usmUser|RFC 3414
1.3.6.1.6.3.15.2.1|usmMIBCompliances|RFC 3414
1.3.6.1.6.3.15.2.2|usmMIBGroups|RFC 3414
1.3.6.1.6.3.15|snmpUsmMIB|RFC 3414
1.3.6.1.6.3.10.1.1.1|usmNoAuthProtocol|RFC 3414
1.3.6.1.6.3.10.1.1.2|usmHMACMD5AuthProtocol|RFC 3414
1.3.6.1.6.3.10.1.1.3|usmHMACSHAAuthProtocol|RFC 3414
1.3.6.1.6.3.10.1.2.1|usmNoPrivProtocol|RFC 3414
1.3.6.1.6.3.10.1.2.2|usmDESPrivProtocol|RFC 3414
1.3.6.1.6.3.15.1.1.1|usmStatsUnsupportedSecLevels|RFC 3414
1.3.6.1.6.3.15.1.1.2|usmStatsNotInTimeWindows|RFC 3414
1.3.6.1.6.3.15.1.1.3|usmStatsUnknownUserNames|RFC 3414
1.3.6.1.6.3.15.1.1.4|usmStatsUnknownEngineIDs|RFC 3414
1.3.6.1.6.3.15.1.1.5|usmStatsWrongDigests|RFC 3414
1.3.6.1.6.3.15.1.1.6|usmStatsDecryptionErrors|RFC 3414
1.3.6.1.6.3.15.1.2.1|usmUserSpinLock|RFC 3414
1.3.6.1.6.3.15.1.2.2|usmUserTable|RFC 3414
1.3.6.1.6.3.15.1.2.2.1|usmUserEntry|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.1|usmUserEngineID|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.2|usmUserName|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.3|usmUserSecurityName|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.4|usmUserCloneFrom|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.5|usmUserAuthProtocol|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.6|usmUserAuthKeyChange|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.7|usmUserOwnAuthKeyChange|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.8|usmUserPrivProtocol|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.9|usmUserPrivKeyChange|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.10|usmUserOwnPrivKeyChange|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.11|usmUserPublic|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.12|usmUserStorageType|RFC 3414
1.3.6.1.6.3.15.1.2.2.1.13|usmUserStatus|RFC 3414
1.3.6.1.6.3.15.2.1.1|usmMIBCompliance|RFC 3414
1.3.6.1.6.3.15.2.2.1|usmMIBBasicGroup|RFC 3414
1.3.6.1.6.2.1|rfc1157Proxy|RFC 3417
1.3.6.1.6.3.19|snmpv2tm|RFC 3417
1.3.6.1.6.1.1|snmpUDPDomain|RFC 3417
1.3.6.1.6.1.2|snmpCLNSDomain|RFC 3417
1.3.6.1.6.1.3|snmpCONSDomain|RFC 3417
1.3.6.1.6.1.4|snmpDDPDomain|RFC 3417
1.3.6.1.6.1.5|snmpIPXDomain|RFC 3417
1.3.6.1.6.2.1.1|rfc1157Domain|RFC 3417
1.3.6.1.6.3.1.1|snmpMIBObjects|RFC 3418
1.3.6.1.6.3.1.1.4|snmpTrap|RFC 3418
1.3.6.1.6.3.1.1.5|snmpTraps|RFC 3418
1.3.6.1.6.3.1.1.6|snmpSet|RFC 3418
1.3.6.1.6.3.1.2|snmpMIBConformance|RFC 3418
1.3.6.1.6.3.1.2.1|snmpMIBCompliances|RFC 3418
1.3.6.1.6.3.1.2.2|snmpMIBGroups|RFC 3418
1.3.6.1.6.3.1|snmpMIB|RFC 3418
1.3.6.1.2.1.1.8|sysORLastChange|RFC 3418
1.3.6.1.2.1.1.9|sysORTable|RFC 3418
1.3.6.1.2.1.1.9.1|sysOREntry|RFC 3418
1.3.6.1.2.1.1.9.1.1|sysORIndex|RFC 3418
1.3.6.1.2.1.1.9.1.2|sysORID|RFC 3418
1.3.6.1.2.1.1.9.1.3|sysORDescr|RFC 3418
1.3.6.1.2.1.1.9.1.4|sysORUpTime|RFC 3418
1.3.6.1.2.1.11.31|snmpSilentDrops|RFC 3418
1.3.6.1.2.1.11.32|snmpProxyDrops|RFC 3418
1.3.6.1.6.3.1.1.4.1|snmpTrapOID|RFC 3418
1.3.6.1.6.3.1.1.4.3|snmpTrapEnterprise|RFC 3418
1.3.6.1.6.3.1.1.5.1|coldStart|RFC 3418
1.3.6.1.6.3.1.1.5.2|warmStart|RFC 3418
1.3.6.1.6.3.1.1.5.5|authenticationFailure|RFC 3418
1.3.6.1.6.3.1.1.6.1|snmpSetSerialNo|RFC 3418
1.3.6.1.6.3.1.2.1.2|snmpBasicCompliance|RFC 3418
1.3.6.1.6.3.1.2.1.3|snmpBasicComplianceRev2|RFC 3418
1.3.6.1.6.3.1.2.2.8|snmpGroup|RFC 3418
1.3.6.1.6.3.1.2.2.9|snmpCommunityGroup|RFC 3418
1.3.6.1.6.3.1.2.2.5|snmpSetGroup|RFC 3418
1.3.6.1.6.3.1.2.2.6|systemGroup|RFC 3418
1.3.6.1.6.3.1.2.2.7|snmpBasicNotificationsGroup|RFC 3418
1.3.6.1.6.3.1.2.2.11|snmpWarmStartNotificationGroup|RFC 3418
1.3.6.1.6.3.1.2.2.12|snmpNotificationGroup|RFC 3418
1.3.6.1.6.3.1.2.2.10|snmpObsoleteGroup|RFC 3418
1.2.840.113549.1.1.7|id-RSAES-OAEP|RFC 8017
1.2.840.113549.1.1.8|id-mgf1|RFC 8017
1.2.840.113549.1.1.9|id-pSpecified|RFC 8017
2.16.840.1.101.3.4.2.1|id-sha256|RFC 8017
2.16.840.1.101.3.4.2.2|id-sha384|RFC 8017
2.16.840.1.101.3.4.2.3|id-sha512|RFC 8017
2.16.840.1.101.3.4.1.2|id-aes128-CBC|RFC 5911
2.16.840.1.101.3.4.1.22|id-aes192-CBC|RFC 5911
2.16.840.1.101.3.4.1.42|id-aes256-CBC|RFC 5911
1.3.6.1.6.3.18.1|snmpCommunityMIBObjects|RFC 3584
1.3.6.1.6.3.18.2|snmpCommunityMIBConformance|RFC 3584
1.3.6.1.6.3.18.2.1|snmpCommunityMIBCompliances|RFC 3584
1.3.6.1.6.3.18.2.2|snmpCommunityMIBGroups|RFC 3584
1.3.6.1.6.3.18|snmpCommunityMIB|RFC 3584
1.3.6.1.6.3.18.1.1|snmpCommunityTable|RFC 3584
1.3.6.1.6.3.18.1.1.1|snmpCommunityEntry|RFC 3584
1.3.6.1.6.3.18.1.1.1.1|snmpCommunityIndex|RFC 3584
1.3.6.1.6.3.18.1.1.1.2|snmpCommunityName|RFC 3584
1.3.6.1.6.3.18.1.1.1.3|snmpCommunitySecurityName|RFC 3584
1.3.6.1.6.3.18.1.1.1.4|snmpCommunityContextEngineID|RFC 3584
1.3.6.1.6.3.18.1.1.1.5|snmpCommunityContextName|RFC 3584
1.3.6.1.6.3.18.1.1.1.6|snmpCommunityTransportTag|RFC 3584
1.3.6.1.6.3.18.1.1.1.7|snmpCommunityStorageType|RFC 3584
1.3.6.1.6.3.18.1.1.1.8|snmpCommunityStatus|RFC 3584
1.3.6.1.6.3.18.1.2|snmpTargetAddrExtTable|RFC 3584
1.3.6.1.6.3.18.1.2.1|snmpTargetAddrExtEntry|RFC 3584
1.3.6.1.6.3.18.1.2.1.1|snmpTargetAddrTMask|RFC 3584
1.3.6.1.6.3.18.1.2.1.2|snmpTargetAddrMMS|RFC 3584
1.3.6.1.6.3.18.1.3|snmpTrapAddress|RFC 3584
1.3.6.1.6.3.18.1.4|snmpTrapCommunity|RFC 3584
1.3.6.1.6.3.18.2.1.1|snmpCommunityMIBCompliance|RFC 3584
1.3.6.1.6.3.18.2.1.2|snmpProxyTrapForwardCompliance|RFC 3584
1.3.6.1.6.3.18.2.1.3|snmpCommunityMIBFullCompliance|RFC 3584
1.3.6.1.6.3.18.2.2.1|snmpCommunityTableGroup|RFC 3584
1.3.6.1.6.3.18.2.2.3|snmpProxyTrapForwardGroup|RFC 3584
1.3.6.1.5.5.7.1.2|id-pe-biometricInfo|RFC 3739
1.3.6.1.5.5.7.1.3|id-pe-qcStatements|RFC 3739
1.3.6.1.5.5.7.9|id-pda|RFC 3739
1.3.6.1.5.5.7.11|id-qcs|RFC 3739
1.3.6.1.5.5.7.11.1|id-qcs-pkixQCSyntax-v1|RFC 3739
1.3.6.1.5.5.7.11.2|id-qcs-pkixQCSyntax-v2|RFC 3739
1.3.6.1.5.5.7.9.1|id-pda-dateOfBirth|RFC 3739
1.3.6.1.5.5.7.9.2|id-pda-placeOfBirth|RFC 3739
1.3.6.1.5.5.7.9.3|id-pda-gender|RFC 3739
1.3.6.1.5.5.7.9.4|id-pda-countryOfCitizenship|RFC 3739
1.3.6.1.5.5.7.9.5|id-pda-countryOfResidence|RFC 3739
1.3.6.1.5.5.7.1.7|id-pe-ipAddrBlocks|RFC 6268
1.3.6.1.5.5.7|id-pkix|RFC 5912
1.3.6.1.5.5.7.1|id-pe|RFC 5912
1.3.6.1.5.5.7.1.8|id-pe-autonomousSysIds|RFC 6268
1.3.6.1.6.3.20|snmpUsmAesMIB|RFC 3826
1.3.6.1.6.3.10.1.2.4|usmAesCfb128Protocol|RFC 3826
1.3.6.1.2.1.76|inetAddressMIB|RFC 4001
1.2.840.113549.1.1.10|id-RSASSA-PSS|RFC 8017
1.2.840.113549.1.1.14|sha224WithRSAEncryption|RFC 8017
1.2.840.113549.1.1.11|sha256WithRSAEncryption|RFC 8017
1.2.840.113549.1.1.12|sha384WithRSAEncryption|RFC 8017
1.2.840.113549.1.1.13|sha512WithRSAEncryption|RFC 8017
2.16.840.1.101.3.4.2.4|id-sha224|RFC 8017
1.2.840.113549.1.9.16.1.16|id-ct-firmwarePackage|RFC 5911
1.2.840.113549.1.9.16.2.35|id-aa-firmwarePackageID|RFC 5911
1.2.840.113549.1.9.16.2.36|id-aa-targetHardwareIDs|RFC 5911
1.2.840.113549.1.9.16.2.37|id-aa-decryptKeyID|RFC 5911
1.2.840.113549.1.9.16.2.38|id-aa-implCryptoAlgs|RFC 5911
1.2.840.113549.1.9.16.2.43|id-aa-implCompressAlgs|RFC 5911
1.2.840.113549.1.9.16.2.40|id-aa-communityIdentifiers|RFC 5911
1.2.840.113549.1.9.16.2.42|id-aa-firmwarePackageInfo|RFC 5911
1.2.840.113549.1.9.16.2.41|id-aa-fwPkgMessageDigest|RFC 4108
1.2.840.113549.1.9.16.2.39|id-aa-wrappedFirmwareKey|RFC 5911
1.2.840.113549.1.9.16.1.17|id-ct-firmwareLoadReceipt|RFC 5911
1.2.840.113549.1.9.16.1.18|id-ct-firmwareLoadError|RFC 5911
1.3.6.1.5.5.7.8.4|id-on-hardwareModuleName|RFC 5911
1.3.6.1.5.2|id-krb5|RFC 4120
1.2.840.113533.7.66.13|id-PasswordBasedMac|RFC 9810
1.2.840.113533.7.66.30|id-DHBasedMac|RFC 9810
1.3.6.1.5.5.7.5.1.7|id-regCtrl-altCertTemplate|RFC 9810
1.2.840.113549.1.9.16.1.21|id-ct-encKeyWithID|RFC 5912
1.2.840.113533.7.66.13|id-PasswordBasedMAC|RFC 4211
1.3.6.1.5.5.7.5.1.1|id-regCtrl-regToken|RFC 5912
1.3.6.1.5.5.7.5.1.2|id-regCtrl-authenticator|RFC 5912
1.3.6.1.5.5.7.5.1.3|id-regCtrl-pkiPublicationInfo|RFC 5912
1.3.6.1.5.5.7.5.1.4|id-regCtrl-pkiArchiveOptions|RFC 5912
1.3.6.1.5.5.7.5.1.5|id-regCtrl-oldCertID|RFC 5912
1.3.6.1.5.5.7.5.1.6|id-regCtrl-protocolEncrKey|RFC 5912
1.3.6.1.5.5.7.5.2.1|id-regInfo-utf8Pairs|RFC 5912
1.3.6.1.5.5.7.5.2.2|id-regInfo-certReq|RFC 5912
1.3.6.1.5.5.7.5.1|id-regCtrl|RFC 5912
1.3.6.1.5.5.7.5.2|id-regInfo|RFC 5912
1.3.6.1.5.5.7.5|id-pkip|RFC 5912
1.2.840.113549.1.9.16|id-smime|RFC 8551
1.2.840.113549.1.9.16.1|id-ct|RFC 5912
1.3.6.1.5.2.2|id-pkinit-san|RFC 4556
1.3.6.1.5.2.3.4|id-pkinit-KPClientAuth|RFC 4556
1.3.6.1.5.2.3.5|id-pkinit-KPKdc|RFC 4556
1.3.6.1.5.2.3|id-pkinit|RFC 8636
1.3.6.1.5.2.3.1|id-pkinit-authData|RFC 4556
1.3.6.1.5.2.3.2|id-pkinit-DHKeyData|RFC 4556
1.3.6.1.5.2.3.3|id-pkinit-rkeyData|RFC 4556
1.2.840.113549.1.9.16.2.47|id-aa-signingCertificateV2|RFC 5911
1.2.840.113549.1.9.16.1.23|id-ct-authEnvelopedData|RFC 6268
2.16.840.1.101.3.4.1.7|id-aes128-CCM|RFC 5911
2.16.840.1.101.3.4.1.27|id-aes192-CCM|RFC 5911
2.16.840.1.101.3.4.1.47|id-aes256-CCM|RFC 5911
2.16.840.1.101.3.4.1.6|id-aes128-GCM|RFC 5911
2.16.840.1.101.3.4.1.26|id-aes192-GCM|RFC 5911
2.16.840.1.101.3.4.1.46|id-aes256-GCM|RFC 5911
1.3.6.1.5.5.7.7.99|id-cmc-glaRR|RFC 5911
1.3.6.1.5.5.7.7.99.1|id-cmc-gla-skdAlgRequest|RFC 5911
1.3.6.1.5.5.7.7.99.2|id-cmc-gla-skdAlgResponse|RFC 5911
1.3.6.1.5.5.7.15.1|id-cet-skdFailInfo|RFC 5911
1.2.840.113549.1.9.16.8|id-skd|RFC 5911
1.2.840.113549.1.9.16.8.1|id-skd-glUseKEK|RFC 5911
1.2.840.113549.1.9.16.8.2|id-skd-glDelete|RFC 5911
1.2.840.113549.1.9.16.8.3|id-skd-glAddMember|RFC 5911
1.2.840.113549.1.9.16.8.4|id-skd-glDeleteMember|RFC 5911
1.2.840.113549.1.9.16.8.5|id-skd-glRekey|RFC 5911
1.2.840.113549.1.9.16.8.6|id-skd-glAddOwner|RFC 5911
1.2.840.113549.1.9.16.8.7|id-skd-glRemoveOwner|RFC 5911
1.2.840.113549.1.9.16.8.8|id-skd-glKeyCompromise|RFC 5911
1.2.840.113549.1.9.16.8.9|id-skd-glkRefresh|RFC 5911
1.2.840.113549.1.9.16.8.11|id-skd-glaQueryRequest|RFC 5911
1.2.840.113549.1.9.16.8.12|id-skd-glaQueryResponse|RFC 5911
1.2.840.113549.1.9.16.8.13|id-skd-glProvideCert|RFC 5911
1.2.840.113549.1.9.16.8.14|id-skd-glManageCert|RFC 5911
1.2.840.113549.1.9.16.8.15|id-skd-glKey|RFC 5911
2.5.29|id-ce|RFC 9608
2.5.29.35|id-ce-authorityKeyIdentifier|RFC 5912
2.5.29.14|id-ce-subjectKeyIdentifier|RFC 5912
2.5.29.15|id-ce-keyUsage|RFC 5912
2.5.29.32|id-ce-certificatePolicies|RFC 5912
2.5.29.32.0|anyPolicy|RFC 5280
1.3.6.1.5.5.7.2|id-qt|RFC 5912
1.3.6.1.5.5.7.2.1|id-qt-cps|RFC 5912
1.3.6.1.5.5.7.2.2|id-qt-unotice|RFC 5912
2.5.29.33|id-ce-policyMappings|RFC 5912
2.5.29.17|id-ce-subjectAltName|RFC 5912
2.5.29.18|id-ce-issuerAltName|RFC 5912
2.5.29.9|id-ce-subjectDirectoryAttributes|RFC 5912
2.5.29.19|id-ce-basicConstraints|RFC 5912
2.5.29.30|id-ce-nameConstraints|RFC 5912
2.5.29.36|id-ce-policyConstraints|RFC 5912
2.5.29.37|id-ce-extKeyUsage|RFC 5912
2.5.29.37.0|anyExtendedKeyUsage|RFC 5912
1.3.6.1.5.5.7.3|id-kp|RFC 5912
1.3.6.1.5.5.7.3.1|id-kp-serverAuth|RFC 5912
1.3.6.1.5.5.7.3.2|id-kp-clientAuth|RFC 5912
1.3.6.1.5.5.7.3.3|id-kp-codeSigning|RFC 5912
1.3.6.1.5.5.7.3.4|id-kp-emailProtection|RFC 5912
1.3.6.1.5.5.7.3.9|id-kp-OCSPSigning|RFC 6960
2.5.29.31|id-ce-cRLDistributionPoints|RFC 5912
2.5.29.54|id-ce-inhibitAnyPolicy|RFC 5912
2.5.29.46|id-ce-freshestCRL|RFC 5912
1.3.6.1.5.5.7.1.1|id-pe-authorityInfoAccess|RFC 5912
1.3.6.1.5.5.7.48|id-ad|RFC 5912
1.3.6.1.5.5.7.48.2|id-ad-caIssuers|RFC 5912
1.3.6.1.5.5.7.48.1|id-ad-ocsp|RFC 5912
1.3.6.1.5.5.7.1.11|id-pe-subjectInfoAccess|RFC 5912
1.3.6.1.5.5.7.48.5|id-ad-caRepository|RFC 5912
2.5.29.20|id-ce-cRLNumber|RFC 5912
2.5.29.27|id-ce-deltaCRLIndicator|RFC 5912
2.5.29.28|id-ce-issuingDistributionPoint|RFC 5912
2.5.29.21|id-ce-cRLReasons|RFC 5912
2.5.29.24|id-ce-invalidityDate|RFC 5912
2.5.29.29|id-ce-certificateIssuer|RFC 5912
2.5.4|id-at|RFC 5912
2.5.29.16|id-ce-privateKeyUsagePeriod|RFC 5912
2.5.29.23|id-ce-holdInstructionCode|RFC 5912
1.2.840.10040.2|holdInstruction|RFC 5912
1.2.840.10040.2.1|id-holdinstruction-none|RFC 5912
1.2.840.10040.2.2|id-holdinstruction-callissuer|RFC 5912
1.2.840.10040.2.3|id-holdinstruction-reject|RFC 5912
2.5.4.41|id-at-name|RFC 5912
2.5.4.4|id-at-surname|RFC 5912
2.5.4.42|id-at-givenName|RFC 5912
2.5.4.43|id-at-initials|RFC 5912
2.5.4.44|id-at-generationQualifier|RFC 5912
2.5.4.3|id-at-commonName|RFC 5912
2.5.4.7|id-at-localityName|RFC 5912
2.5.4.8|id-at-stateOrProvinceName|RFC 5912
2.5.4.10|id-at-organizationName|RFC 5912
2.5.4.11|id-at-organizationalUnitName|RFC 5912
2.5.4.12|id-at-title|RFC 5912
2.5.4.46|id-at-dnQualifier|RFC 5912
2.5.4.6|id-at-countryName|RFC 5912
2.5.4.5|id-at-serialNumber|RFC 5912
0.9.2342.19200300.100.1.25|id-domainComponent|RFC 5912
1.2.840.113549.1.9.1|id-emailAddress|RFC 5912
1.2.840.10045.3.1.1|secp192r1|RFC 5912
1.3.132.0.1|sect163k1|RFC 5912
1.3.132.0.15|sect163r2|RFC 5912
1.3.132.0.33|secp224r1|RFC 5912
1.3.132.0.26|sect233k1|RFC 5912
1.3.132.0.27|sect233r1|RFC 5912
1.2.840.10045.3.1.7|secp256r1|RFC 5912
1.3.132.0.16|sect283k1|RFC 5912
1.3.132.0.17|sect283r1|RFC 5912
1.3.132.0.34|secp384r1|RFC 5912
1.3.132.0.36|sect409k1|RFC 5912
1.3.132.0.37|sect409r1|RFC 5912
1.3.132.0.35|secp521r1|RFC 5912
1.3.132.0.38|sect571k1|RFC 5912
1.3.132.0.39|sect571r1|RFC 5912
1.3.132.1.12|id-ecDH|RFC 5912
1.3.132.1.13|id-ecMQV|RFC 5912
1.2.840.113549.2.2|id-md2|RFC 8017
1.2.840.113549.2.5|id-md5|RFC 8017
2.16.840.1.101.3.4.3.1|id-dsa-with-sha224|RFC 5758
2.16.840.1.101.3.4.3.2|id-dsa-with-sha256|RFC 5758
1.2.840.10045.4.3.1|ecdsa-with-SHA224|RFC 5912
1.2.840.10045.4.3.2|ecdsa-with-SHA256|RFC 5912
1.2.840.10045.4.3.3|ecdsa-with-SHA384|RFC 5912
1.2.840.10045.4.3.4|ecdsa-with-SHA512|RFC 5912
1.2.840.113549.1.9.16.1.6|id-ct-contentInfo|RFC 6268
1.2.840.113549.1.7.1|id-data|RFC 6268
1.2.840.113549.1.7.2|id-signedData|RFC 6268
1.2.840.113549.1.7.3|id-envelopedData|RFC 6268
1.2.840.113549.1.7.5|id-digestedData|RFC 6268
1.2.840.113549.1.7.6|id-encryptedData|RFC 6268
1.2.840.113549.1.9.16.1.2|id-ct-authData|RFC 6268
1.2.840.113549.1.9.3|id-contentType|RFC 6268
1.2.840.113549.1.9.4|id-messageDigest|RFC 6268
1.2.840.113549.1.9.5|id-signingTime|RFC 6268
1.2.840.113549.1.9.6|id-countersignature|RFC 6268
1.3.133.16.840.63.0.2|dhSinglePass-stdDH-sha1kdf-scheme|RFC 5753
1.3.132.1.11.0|dhSinglePass-stdDH-sha224kdf-scheme|RFC 5753
1.3.132.1.11.1|dhSinglePass-stdDH-sha256kdf-scheme|RFC 8418
1.3.132.1.11.2|dhSinglePass-stdDH-sha384kdf-scheme|RFC 8418
1.3.132.1.11.3|dhSinglePass-stdDH-sha512kdf-scheme|RFC 8418
1.3.133.16.840.63.0.3|dhSinglePass-cofactorDH-sha1kdf-scheme|RFC 5753
1.3.132.1.14.0|dhSinglePass-cofactorDH-sha224kdf-scheme|RFC 5753
1.3.132.1.14.1|dhSinglePass-cofactorDH-sha256kdf-scheme|RFC 5753
1.3.132.1.14.2|dhSinglePass-cofactorDH-sha384kdf-scheme|RFC 5753
1.3.132.1.14.3|dhSinglePass-cofactorDH-sha512kdf-scheme|RFC 5753
1.3.133.16.840.63.0.16|mqvSinglePass-sha1kdf-scheme|RFC 5753
1.3.132.1.15.0|mqvSinglePass-sha224kdf-scheme|RFC 5753
1.3.132.1.15.1|mqvSinglePass-sha256kdf-scheme|RFC 5753
1.3.132.1.15.2|mqvSinglePass-sha384kdf-scheme|RFC 5753
1.3.132.1.15.3|mqvSinglePass-sha512kdf-scheme|RFC 5753
1.3.133.16.840.63.0|x9-63-scheme|RFC 5753
1.3.132.1|secg-scheme|RFC 8418
1.2.840.113549.2.8|id-hmacWithSHA224|RFC 9879
1.2.840.113549.2.9|id-hmacWithSHA256|RFC 9879
1.2.840.113549.2.10|id-hmacWithSHA384|RFC 9879
1.2.840.113549.2.11|id-hmacWithSHA512|RFC 9879
2.5.4.55|id-at-clearance|RFC 5912
1.2.840.113549.1.9.16.1.14|attrCertEncAttrs|RFC 5755
1.3.6.1.5.5.7.1.6|id-pe-aaControls|RFC 5912
1.3.6.1.5.5.7.0|id-mod|RFC 5755
1.3.6.1.5.5.7.0.12|id-mod-attribute-cert|RFC 5755
1.3.6.1.5.5.7.1.4|id-pe-ac-auditIdentity|RFC 5912
1.3.6.1.5.5.7.1.10|id-pe-ac-proxying|RFC 5912
2.5.29.55|id-ce-targetInformation|RFC 5912
1.3.6.1.5.5.7.10|id-aca|RFC 5912
1.3.6.1.5.5.7.10.1|id-aca-authenticationInfo|RFC 5912
1.3.6.1.5.5.7.10.2|id-aca-accessIdentity|RFC 5912
1.3.6.1.5.5.7.10.3|id-aca-chargingIdentity|RFC 5912
1.3.6.1.5.5.7.10.4|id-aca-group|RFC 5912
1.3.6.1.5.5.7.10.6|id-aca-encAttrs|RFC 5912
2.5.4.72|id-at-role|RFC 5912
1.2.840.113549.1.9.16.2|id-aa|RFC 8551
1.2.840.113549.1.9.15|smimeCapabilities|RFC 8551
1.2.840.113549.1.9.16.2.11|id-aa-encrypKeyPref|RFC 8551
1.2.840.113549.1.9.16.11|id-cap|RFC 8551
1.2.840.113549.1.9.16.11.1|id-cap-preferBinaryInside|RFC 8551
1.2.840.113549.1.9.16.2.49|id-aa-er-internal|RFC 5911
1.2.840.113549.1.9.16.2.50|id-aa-er-external|RFC 5911
1.3.6.1.5.5.11|ltans|RFC 5911
1.3.6.1.5.5.7.48.1|id-pkix-ocsp|RFC 6960
1.3.6.1.5.5.7.48.1.1|id-pkix-ocsp-basic|RFC 6960
1.3.6.1.5.5.7.48.1.2|id-pkix-ocsp-nonce|RFC 6960
1.3.6.1.5.5.7.48.1.3|id-pkix-ocsp-crl|RFC 6960
1.3.6.1.5.5.7.48.1.4|id-pkix-ocsp-response|RFC 6960
1.3.6.1.5.5.7.48.1.5|id-pkix-ocsp-nocheck|RFC 6960
1.3.6.1.5.5.7.48.1.6|id-pkix-ocsp-archive-cutoff|RFC 6960
1.3.6.1.5.5.7.48.1.7|id-pkix-ocsp-service-locator|RFC 6960
1.2.840.10040.4.3|dsa-with-sha1|RFC 5912
2.16.840.1.101.3.4.3.1|dsa-with-sha224|RFC 5912
2.16.840.1.101.3.4.3.2|dsa-with-sha256|RFC 5912
1.2.840.113549.1.9.16.1.10|id-ct-scvp-certValRequest|RFC 5912
1.2.840.113549.1.9.16.1.11|id-ct-scvp-certValResponse|RFC 5912
1.2.840.113549.1.9.16.1.12|id-ct-scvp-valPolRequest|RFC 5912
1.2.840.113549.1.9.16.1.13|id-ct-scvp-valPolResponse|RFC 5912
1.3.6.1.5.5.7.17|id-stc|RFC 5912
1.3.6.1.5.5.7.17.1|id-stc-build-pkc-path|RFC 5912
1.3.6.1.5.5.7.17.2|id-stc-build-valid-pkc-path|RFC 5912
1.3.6.1.5.5.7.17.3|id-stc-build-status-checked-pkc-path|RFC 5912
1.3.6.1.5.5.7.17.4|id-stc-build-aa-path|RFC 5912
1.3.6.1.5.5.7.17.5|id-stc-build-valid-aa-path|RFC 5912
1.3.6.1.5.5.7.17.6|id-stc-build-status-checked-aa-path|RFC 5912
1.3.6.1.5.5.7.17.7|id-stc-status-check-ac-and-build-status-checked-aa-path|RFC 5912
1.3.6.1.5.5.7.18|id-swb|RFC 5912
1.3.6.1.5.5.7.18.1|id-swb-pkc-best-cert-path|RFC 5912
1.3.6.1.5.5.7.18.2|id-swb-pkc-revocation-info|RFC 5912
1.3.6.1.5.5.7.18.4|id-swb-pkc-public-key-info|RFC 5912
1.3.6.1.5.5.7.18.5|id-swb-aa-cert-path|RFC 5912
1.3.6.1.5.5.7.18.6|id-swb-aa-revocation-info|RFC 5912
1.3.6.1.5.5.7.18.7|id-swb-ac-revocation-info|RFC 5912
1.3.6.1.5.5.7.18.9|id-swb-relayed-responses|RFC 5912
1.3.6.1.5.5.7.18.12|id-swb-pkc-all-cert-paths|RFC 5912
1.3.6.1.5.5.7.18.13|id-swb-pkc-ee-revocation-info|RFC 5912
1.3.6.1.5.5.7.18.14|id-swb-pkc-CAs-revocation-info|RFC 5912
1.3.6.1.5.5.7.18.10|id-swb-pkc-cert|RFC 5912
1.3.6.1.5.5.7.18.11|id-swb-ac-cert|RFC 5912
1.3.6.1.5.5.7.19|id-svp|RFC 5912
1.3.6.1.5.5.7.19.1|id-svp-defaultValPolicy|RFC 5912
1.3.6.1.5.5.7.19.3|id-svp-basicValAlg|RFC 5912
1.3.6.1.5.5.7.19.3|id-bvae|RFC 5912
1.3.6.1.5.5.7.19.3.1|id-bvae-expired|RFC 5912
1.3.6.1.5.5.7.19.3.2|id-bvae-not-yet-valid|RFC 5912
1.3.6.1.5.5.7.19.3.3|id-bvae-wrongTrustAnchor|RFC 5912
1.3.6.1.5.5.7.19.3.4|id-bvae-noValidCertPath|RFC 5912
1.3.6.1.5.5.7.19.3.5|id-bvae-revoked|RFC 5912
1.3.6.1.5.5.7.19.3.9|id-bvae-invalidKeyPurpose|RFC 5912
1.3.6.1.5.5.7.19.3.10|id-bvae-invalidKeyUsage|RFC 5912
1.3.6.1.5.5.7.19.3.11|id-bvae-invalidCertPolicy|RFC 5912
1.3.6.1.5.5.7.19.2|id-svp-nameValAlg|RFC 5912
1.3.6.1.5.5.7.19.4|id-nva-dnCompAlg|RFC 5912
1.3.6.1.5.5.7.19.2|id-nvae|RFC 5912
1.3.6.1.5.5.7.19.2.1|id-nvae-name-mismatch|RFC 5912
1.3.6.1.5.5.7.19.2.2|id-nvae-no-name|RFC 5912
1.3.6.1.5.5.7.19.2.3|id-nvae-unknown-alg|RFC 5912
1.3.6.1.5.5.7.19.2.4|id-nvae-bad-name|RFC 5912
1.3.6.1.5.5.7.19.2.5|id-nvae-bad-name-type|RFC 5912
1.3.6.1.5.5.7.19.2.6|id-nvae-mixed-names|RFC 5912
1.3.6.1.5.5.7.3.15|id-kp-scvpServer|RFC 5912
1.3.6.1.5.5.7.3.16|id-kp-scvpClient|RFC 5912
1.3.6.1.5.5.7.7|id-cmc|RFC 5912
1.3.6.1.5.5.7.12|id-cct|RFC 5912
1.3.6.1.5.5.7.12.2|id-cct-PKIData|RFC 5912
1.3.6.1.5.5.7.12.3|id-cct-PKIResponse|RFC 5912
1.3.6.1.5.5.7.7.3|id-cmc-identityProof|RFC 5912
1.3.6.1.5.5.7.7.4|id-cmc-dataReturn|RFC 5912
1.3.6.1.5.5.7.7.18|id-cmc-regInfo|RFC 5912
1.3.6.1.5.5.7.7.19|id-cmc-responseInfo|RFC 5912
1.3.6.1.5.5.7.7.21|id-cmc-queryPending|RFC 5912
1.3.6.1.5.5.7.7.22|id-cmc-popLinkRandom|RFC 5912
1.3.6.1.5.5.7.7.23|id-cmc-popLinkWitness|RFC 5912
1.3.6.1.5.5.7.7.2|id-cmc-identification|RFC 5912
1.3.6.1.5.5.7.7.5|id-cmc-transactionId|RFC 5912
1.3.6.1.5.5.7.7.6|id-cmc-senderNonce|RFC 5912
1.3.6.1.5.5.7.7.7|id-cmc-recipientNonce|RFC 5912
1.3.6.1.5.5.7.7.1|id-cmc-statusInfo|RFC 5912
1.3.6.1.5.5.7.7.8|id-cmc-addExtensions|RFC 5912
1.3.6.1.5.5.7.7.9|id-cmc-encryptedPOP|RFC 5912
1.3.6.1.5.5.7.7.10|id-cmc-decryptedPOP|RFC 5912
1.3.6.1.5.5.7.7.11|id-cmc-lraPOPWitness|RFC 5912
1.3.6.1.5.5.7.7.15|id-cmc-getCert|RFC 5912
1.3.6.1.5.5.7.7.16|id-cmc-getCRL|RFC 5912
1.3.6.1.5.5.7.7.17|id-cmc-revokeRequest|RFC 5912
1.3.6.1.5.5.7.7.24|id-cmc-confirmCertAcceptance|RFC 5912
1.2.840.113549.1.9.14|id-ExtensionReq|RFC 5912
1.3.6.1.5.5.7.6.2|id-alg-noSignature|RFC 5912
1.2.840.113549.1.9.16.2.34|id-aa-cmc-unsignedData|RFC 5912
1.3.6.1.5.5.7.7.25|id-cmc-statusInfoV2|RFC 5912
1.3.6.1.5.5.7.7.26|id-cmc-trustedAnchors|RFC 5912
1.3.6.1.5.5.7.7.27|id-cmc-authData|RFC 5912
1.3.6.1.5.5.7.7.28|id-cmc-batchRequests|RFC 5912
1.3.6.1.5.5.7.7.29|id-cmc-batchResponses|RFC 5912
1.3.6.1.5.5.7.7.30|id-cmc-publishCert|RFC 5912
1.3.6.1.5.5.7.7.31|id-cmc-modCertTemplate|RFC 5912
1.3.6.1.5.5.7.7.32|id-cmc-controlProcessed|RFC 5912
1.3.6.1.5.5.7.7.33|id-cmc-identityProofV2|RFC 5912
1.3.6.1.5.5.7.7.34|id-cmc-popLinkWitnessV2|RFC 5912
2.5.29.56|id-ce-noRevAvail|RFC 9608
2.5.1.5.55|id-at-clearance-rfc3281|RFC 5912
1.2.840.113549.1.9.16.1.34|id-ct-trustAnchorList|RFC 5914
2.16.840.1.101.2.1.2.78.5|id-ct-KP-aKeyPackage|RFC 5958
1.2.840.113549.1.9.52|id-aa-CMSAlgorithmProtection|RFC 6211
1.2.840.113549.1.9.52|id-aa-cmsAlgorithmProtect|RFC 6211
1.2.840.113549.1.9.16.2.46|id-aa-binarySigningTime|RFC 6268
1.2.840.113549.1.9.16.1.19|id-ct-contentCollection|RFC 6268
1.2.840.113549.1.9.16.1.20|id-ct-contentWithAttrs|RFC 6268
1.2.840.113549|rsadsi|RFC 8018
1.2.840.113549.2|digestAlgorithm|RFC 9879
1.3.6.1.5.5.7.3.13|id-kp-eapOverPPP|RFC 6268
1.3.6.1.5.5.7.3.14|id-kp-eapOverLAN|RFC 6268
1.3.6.1.5.5.7.1.13|id-pe-wlanSSID|RFC 6268
1.3.6.1.5.5.7.10.7|id-aca-wlanSSID|RFC 6268
1.2.840.113549.1.9.2.51|id-aa-multipleSignatures|RFC 6268
1.3.6.1.5.5.7.48.1.8|id-pkix-ocsp-pref-sig-algs|RFC 6960
1.3.6.1.5.5.7.48.1.9|id-pkix-ocsp-extended-revoke|RFC 6960
1.2.840.113549.1.9.16.2.54|id-aa-asymmDecryptKeyID|RFC 7030
1.2.840.113549.1.12.10.1|bagtypes|RFC 7292
1.2.840.113549.1.12.1|pkcs-12PbeIds|RFC 7292
1.2.840.113549.1.12.1.1|pbeWithSHAAnd128BitRC4|RFC 7292
1.2.840.113549.1.12.1.2|pbeWithSHAAnd40BitRC4|RFC 7292
1.2.840.113549.1.12.1.3|pbeWithSHAAnd3-KeyTripleDES-CBC|RFC 7292
1.2.840.113549.1.12.1.4|pbeWithSHAAnd2-KeyTripleDES-CBC|RFC 7292
1.2.840.113549.1.12.1.5|pbeWithSHAAnd128BitRC2-CBC|RFC 7292
1.2.840.113549.1.12.1.6|pbewithSHAAnd40BitRC2-CBC|RFC 7292
1.2.840.113549.1|pkcs|RFC 9879
1.2.840.113549.1.12|pkcs-12|RFC 7292
1.3.6.1.5.5.7.1.24|id-pe-tlsfeature|RFC 7633
1.3.6.1.2.1.235|snmpUsmHmacSha2MIB|RFC 7860
1.3.6.1.6.3.10.1.1.4|usmHMAC128SHA224AuthProtocol|RFC 7860
1.3.6.1.6.3.10.1.1.5|usmHMAC192SHA256AuthProtocol|RFC 7860
1.3.6.1.6.3.10.1.1.6|usmHMAC256SHA384AuthProtocol|RFC 7860
1.3.6.1.6.3.10.1.1.7|usmHMAC384SHA512AuthProtocol|RFC 7860
2.16.840.1.101.3.4.2.5|id-sha512-224|RFC 8017
2.16.840.1.101.3.4.2.6|id-sha512-256|RFC 8017
1.2.840.113549.1.1.15|sha512-224WithRSAEncryption|RFC 8017
1.2.840.113549.1.1.16|sha512-256WithRSAEncryption|RFC 8017
1.2.840.113549.1.5|pkcs-5|RFC 9879
1.2.840.113549.1.5.1|pbeWithMD2AndDES-CBC|RFC 8018
1.2.840.113549.1.5.4|pbeWithMD2AndRC2-CBC|RFC 8018
1.2.840.113549.1.5.3|pbeWithMD5AndDES-CBC|RFC 8018
1.2.840.113549.1.5.6|pbeWithMD5AndRC2-CBC|RFC 8018
1.2.840.113549.1.5.10|pbeWithSHA1AndDES-CBC|RFC 8018
1.2.840.113549.1.5.11|pbeWithSHA1AndRC2-CBC|RFC 8018
1.2.840.113549.1.5.13|id-PBES2|RFC 8018
1.2.840.113549.1.5.14|id-PBMAC1|RFC 8018
1.2.840.113549.3|encryptionAlgorithm|RFC 8018
1.2.840.113549.2.12|id-hmacWithSHA512-224|RFC 9879
1.2.840.113549.2.13|id-hmacWithSHA512-256|RFC 9879
1.3.14.3.2.7|desCBC|RFC 8018
1.2.840.113549.3.7|des-EDE3-CBC|RFC 8018
1.2.840.113549.3.2|rc2CBC|RFC 8018
1.2.840.113549.3.9|rc5-CBC-PAD|RFC 8018
2.16.840.1.101.3.4.1.2|aes128-CBC-PAD|RFC 8018
2.16.840.1.101.3.4|nistAlgorithms|RFC 9936
1.3.14|oiw|RFC 8018
2.16.840.1.101.3.4.1.22|aes192-CBC-PAD|RFC 8018
2.16.840.1.101.3.4.1.42|aes256-CBC-PAD|RFC 8018
1.3.101.110|id-X25519|RFC 8418
1.3.101.111|id-X448|RFC 8418
1.3.101.112|id-Ed25519|RFC 8419
1.3.101.113|id-Ed448|RFC 8419
1.3.101|id-edwards-curve-algs|RFC 8410
1.2.840.113549.1.9.16.3|smime-alg|RFC 8418
1.2.840.113549.1.9.16.3.19|dhSinglePass-stdDH-hkdf-sha256-scheme|RFC 8418
1.2.840.113549.1.9.16.3.20|dhSinglePass-stdDH-hkdf-sha384-scheme|RFC 8418
1.2.840.113549.1.9.16.3.21|dhSinglePass-stdDH-hkdf-sha512-scheme|RFC 8418
1.2.840.113549.1.9.16.0.67|id-mod-cms-ecdh-alg-2017|RFC 8418
1.3.6.1.5.2.3.6|id-pkinit-kdf|RFC 8636
1.3.6.1.5.2.3.6.1|id-pkinit-kdf-ah-sha1|RFC 8636
1.3.6.1.5.2.3.6.2|id-pkinit-kdf-ah-sha256|RFC 8636
1.3.6.1.5.2.3.6.3|id-pkinit-kdf-ah-sha512|RFC 8636
1.3.6.1.5.2.3.6.4|id-pkinit-kdf-ah-sha384|RFC 8636
1.3.101.78|id-ct-tbsCertificate|RFC 9162
1.3.101.75|id-ce-transparencyInfo|RFC 9162
1.3.101.75|id-pkix-ocsp-transparencyInfo|RFC 9162
1.3.6.1.4.1.11129.2.4.2|id-ce-embeddedSCT-CTv1|RFC 9162
1.3.6.1.5.5.7.8.9|id-on-SmtpUTF8Mailbox|RFC 9598
1.3.6.1.5.5.7.8|id-on|RFC 9598
1.2.840.113549.1.9.16.13|id-ori|RFC 9629
1.2.840.113549.1.9.16.13.3|id-ori-kem|RFC 9629
1.3.6.1.5.5.7.3.27|id-kp-cmcCA|RFC 9810
1.3.6.1.5.5.7.3.28|id-kp-cmcRA|RFC 9810
1.3.6.1.5.5.7.3.32|id-kp-cmKGA|RFC 9810
1.3.6.1.5.5.7.4.13|id-it-implicitConfirm|RFC 9810
1.3.6.1.5.5.7.4.14|id-it-confirmWaitTime|RFC 9810
1.3.6.1.5.5.7.4.15|id-it-origPKIMessage|RFC 9810
1.3.6.1.5.5.7.4.21|id-it-certProfile|RFC 9810
1.3.6.1.5.5.7.4.24|id-it-KemCiphertextInfo|RFC 9810
1.2.840.113533.7.66.16|id-KemBasedMac|RFC 9810
1.3.6.1.5.5.7.5.1.11|id-regCtrl-algId|RFC 9810
1.3.6.1.5.5.7.5.1.12|id-regCtrl-rsaKeyLen|RFC 9810
2.16.840.1.101.3.4.3.17|id-ml-dsa-44|RFC 9882
2.16.840.1.101.3.4.3.18|id-ml-dsa-65|RFC 9882
2.16.840.1.101.3.4.3.19|id-ml-dsa-87|RFC 9882
2.16.840.1.101.3.4.3|sigAlgs|RFC 9909
2.16.840.1.101.3.4.3.20|id-slh-dsa-sha2-128s|RFC 9909
2.16.840.1.101.3.4.3.21|id-slh-dsa-sha2-128f|RFC 9909
2.16.840.1.101.3.4.3.22|id-slh-dsa-sha2-192s|RFC 9909
2.16.840.1.101.3.4.3.23|id-slh-dsa-sha2-192f|RFC 9909
2.16.840.1.101.3.4.3.24|id-slh-dsa-sha2-256s|RFC 9909
2.16.840.1.101.3.4.3.25|id-slh-dsa-sha2-256f|RFC 9909
2.16.840.1.101.3.4.3.26|id-slh-dsa-shake-128s|RFC 9909
2.16.840.1.101.3.4.3.27|id-slh-dsa-shake-128f|RFC 9909
2.16.840.1.101.3.4.3.28|id-slh-dsa-shake-192s|RFC 9909
2.16.840.1.101.3.4.3.29|id-slh-dsa-shake-192f|RFC 9909
2.16.840.1.101.3.4.3.30|id-slh-dsa-shake-256s|RFC 9909
2.16.840.1.101.3.4.3.31|id-slh-dsa-shake-256f|RFC 9909
2.16.840.1.101.3.4.3.35|id-hash-slh-dsa-sha2-128s-with-sha256|RFC 9909
2.16.840.1.101.3.4.3.36|id-hash-slh-dsa-sha2-128f-with-sha256|RFC 9909
2.16.840.1.101.3.4.3.37|id-hash-slh-dsa-sha2-192s-with-sha512|RFC 9909
2.16.840.1.101.3.4.3.38|id-hash-slh-dsa-sha2-192f-with-sha512|RFC 9909
2.16.840.1.101.3.4.3.39|id-hash-slh-dsa-sha2-256s-with-sha512|RFC 9909
2.16.840.1.101.3.4.3.40|id-hash-slh-dsa-sha2-256f-with-sha512|RFC 9909
2.16.840.1.101.3.4.3.41|id-hash-slh-dsa-shake-128s-with-shake128|RFC 9909
2.16.840.1.101.3.4.3.42|id-hash-slh-dsa-shake-128f-with-shake128|RFC 9909
2.16.840.1.101.3.4.3.43|id-hash-slh-dsa-shake-192s-with-shake256|RFC 9909
2.16.840.1.101.3.4.3.44|id-hash-slh-dsa-shake-192f-with-shake256|RFC 9909
2.16.840.1.101.3.4.3.45|id-hash-slh-dsa-shake-256s-with-shake256|RFC 9909
2.16.840.1.101.3.4.3.46|id-hash-slh-dsa-shake-256f-with-shake256|RFC 9909
1.3.6.1.5.5.7.6.36|id-alg-unsigned|RFC 9925
1.3.6.1.5.5.7.25.1|id-rdna-unsigned|RFC 9925
2.16.840.1.101.3.4.4|kems|RFC 9936
2.16.840.1.101.3.4.4.1|id-alg-ml-kem-512|RFC 9936
2.16.840.1.101.3.4.4.2|id-alg-ml-kem-768|RFC 9936
2.16.840.1.101.3.4.4.3|id-alg-ml-kem-1024|RFC 9936
1.2.840.113549.1.9.16.3.28|id-alg-hkdf-with-sha256|RFC 9936
2.16.840.1.101.3.4.1.1|id-aes128-ECB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.3|id-aes128-OFB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.4|id-aes128-CFB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.8|id-aes128-wrap-pad|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.21|id-aes192-ECB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.23|id-aes192-OFB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.24|id-aes192-CFB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.28|id-aes192-wrap-pad|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.41|id-aes256-ECB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.43|id-aes256-OFB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.44|id-aes256-CFB|NIST Computer Security Objects Register
2.16.840.1.101.3.4.1.48|id-aes256-wrap-pad|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.7|id-sha3-224|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.8|id-sha3-256|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.9|id-sha3-384|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.10|id-sha3-512|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.11|id-shake128|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.12|id-shake256|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.13|id-hmacWithSHA3-224|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.14|id-hmacWithSHA3-256|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.15|id-hmacWithSHA3-384|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.16|id-hmacWithSHA3-512|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.17|id-shake128-len|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.18|id-shake256-len|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.19|id-KMACWithSHAKE128|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.20|id-KMACWithSHAKE256|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.21|id-kmac128|NIST Computer Security Objects Register
2.16.840.1.101.3.4.2.22|id-kmac256|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.3|id-dsa-with-sha384|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.4|id-dsa-with-sha512|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.5|id-dsa-with-sha3-224|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.6|id-dsa-with-sha3-256|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.7|id-dsa-with-sha3-384|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.8|id-dsa-with-sha3-512|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.9|id-ecdsa-with-sha3-224|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.10|id-ecdsa-with-sha3-256|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.11|id-ecdsa-with-sha3-384|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.12|id-ecdsa-with-sha3-512|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.13|id-rsassa-pkcs1-v1-5-with-sha3-224|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.14|id-rsassa-pkcs1-v1-5-with-sha3-256|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.15|id-rsassa-pkcs1-v1-5-with-sha3-384|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.16|id-rsassa-pkcs1-v1-5-with-sha3-512|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.32|id-hash-ml-dsa-44-with-sha512|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.33|id-hash-ml-dsa-65-with-sha512|NIST Computer Security Objects Register
2.16.840.1.101.3.4.3.34|id-hash-ml-dsa-87-with-sha512|NIST Computer Security Objects Register
1.3.132.0.6|secp112r1|SEC 2
1.3.132.0.7|secp112r2|SEC 2
1.3.132.0.28|secp128r1|SEC 2
1.3.132.0.29|secp128r2|SEC 2
1.3.132.0.9|secp160k1|SEC 2
1.3.132.0.8|secp160r1|SEC 2
1.3.132.0.30|secp160r2|SEC 2
1.3.132.0.31|secp192k1|SEC 2
1.3.132.0.32|secp224k1|SEC 2
1.3.132.0.10|secp256k1|SEC 2
1.3.132.0.4|sect113r1|SEC 2
1.3.132.0.5|sect113r2|SEC 2
1.3.132.0.22|sect131r1|SEC 2
1.3.132.0.23|sect131r2|SEC 2
1.3.132.0.2|sect163r1|SEC 2
1.3.132.0.24|sect193r1|SEC 2
1.3.132.0.25|sect193r2|SEC 2
1.3.132.0.3|sect239k1|SEC 2
1.3.36.3.3.2.8.1.1.1|brainpoolP160r1|RFC 5639
1.3.36.3.3.2.8.1.1.2|brainpoolP160t1|RFC 5639
1.3.36.3.3.2.8.1.1.3|brainpoolP192r1|RFC 5639
1.3.36.3.3.2.8.1.1.4|brainpoolP192t1|RFC 5639
1.3.36.3.3.2.8.1.1.5|brainpoolP224r1|RFC 5639
1.3.36.3.3.2.8.1.1.6|brainpoolP224t1|RFC 5639
1.3.36.3.3.2.8.1.1.7|brainpoolP256r1|RFC 5639
1.3.36.3.3.2.8.1.1.8|brainpoolP256t1|RFC 5639
1.3.36.3.3.2.8.1.1.9|brainpoolP320r1|RFC 5639
1.3.36.3.3.2.8.1.1.10|brainpoolP320t1|RFC 5639
1.3.36.3.3.2.8.1.1.11|brainpoolP384r1|RFC 5639
1.3.36.3.3.2.8.1.1.12|brainpoolP384t1|RFC 5639
1.3.36.3.3.2.8.1.1.13|brainpoolP512r1|RFC 5639
1.3.36.3.3.2.8.1.1.14|brainpoolP512t1|RFC 5639
1.3.14.3.2.3|md5WithRSA|OIW Stable Agreements
1.3.14.3.2.6|desECB|OIW Stable Agreements
1.3.14.3.2.8|desOFB|OIW Stable Agreements
1.3.14.3.2.9|desCFB|OIW Stable Agreements
1.3.14.3.2.15|shaWithRSAEncryption|OIW Stable Agreements
1.3.14.3.2.17|desEDE|OIW Stable Agreements
1.3.14.3.2.27|dsaWithSHA1|OIW Stable Agreements
1.3.14.3.2.29|sha1WithRSASignature|OIW Stable Agreements
1.3.36.3.2.1|ripemd160|TeleTrusT
1.3.36.3.3.1.2|rsaSignatureWithRipemd160|TeleTrusT
1.2.840.113549.2.4|md4|RSA Data Security
1.2.840.113549.2.6|hmacWithMD5|RSA Data Security
1.2.840.113549.1.1.3|md4WithRSAEncryption|RSA Data Security
1.2.840.113549.1.3.1|dhKeyAgreement|RSA Data Security
1.2.840.113549.3.4|rc4|RSA Data Security
1.3.6.1.4.1.11591.4.11|id-scrypt|RFC 7914
1.2.840.113549.1.9.16.3.18|id-alg-AEADChaCha20Poly1305|RFC 8103
1.2.840.113549.1.9.16.3.29|id-alg-hkdf-with-sha384|RFC 8619
1.2.840.113549.1.9.16.3.30|id-alg-hkdf-with-sha512|RFC 8619
1.2.156.10197.1.104.1|sm4ECB|GM/T 0006
1.2.156.10197.1.104.2|sm4CBC|GM/T 0006
1.2.156.10197.1.104.8|sm4GCM|GM/T 0006
1.2.156.10197.1.104.9|sm4CCM|GM/T 0006
1.2.156.10197.1.301|sm2|GM/T 0006
1.2.156.10197.1.301.1|sm2Signature|GM/T 0006
1.2.156.10197.1.301.2|sm2KeyExchange|GM/T 0006
1.2.156.10197.1.301.3|sm2Encryption|GM/T 0006
1.2.156.10197.1.401|sm3|GM/T 0006
1.2.156.10197.1.501|sm2WithSM3|GM/T 0006
1.2.156.10197.1.502|sm2WithSHA1|GM/T 0006
1.2.156.10197.1.503|sm2WithSHA256|GM/T 0006
1.2.156.10197.1.504|sm3WithRSAEncryption|GM/T 0006
1.2.156.10197.6.1.4.2.1|sm2Data|GM/T 0010
1.2.156.10197.6.1.4.2.2|sm2SignedData|GM/T 0010
1.2.156.10197.6.1.4.2.3|sm2EnvelopedData|GM/T 0010
1.2.156.10197.6.1.4.2.4|sm2SignedAndEnvelopedData|GM/T 0010
1.2.156.10197.6.1.4.2.5|sm2EncryptedData|GM/T 0010
1.2.840.113549.1.12.10.1.1|keyBag|RFC 7292
1.2.840.113549.1.12.10.1.2|pkcs8ShroudedKeyBag|RFC 7292
1.2.840.113549.1.12.10.1.3|certBag|RFC 7292
1.2.840.113549.1.12.10.1.4|crlBag|RFC 7292
1.2.840.113549.1.12.10.1.5|secretBag|RFC 7292
1.2.840.113549.1.12.10.1.6|safeContentsBag|RFC 7292
1.2.840.113549.1.9.22.1|x509Certificate|RFC 7292
1.2.840.113549.1.9.22.2|sdsiCertificate|RFC 7292
1.2.840.113549.1.9.23.1|x509CRL|RFC 7292
1.3.6.1.5.5.7.16.2|id-ri-ocsp-response|RFC 5940
1.3.6.1.4.1.311.2.1.4|spcIndirectData|Microsoft Authenticode
1.3.6.1.4.1.311.2.1.11|spcStatementType|Microsoft Authenticode
1.3.6.1.4.1.311.2.1.12|spcSpOpusInfo|Microsoft Authenticode
1.3.6.1.4.1.311.2.1.15|spcPeImageData|Microsoft Authenticode
1.3.6.1.4.1.311.2.1.21|spcIndividualCodeSigning|Microsoft Authenticode
1.3.6.1.4.1.311.2.1.22|spcCommercialCodeSigning|Microsoft Authenticode
1.3.6.1.4.1.311.2.1.25|spcCabData|Microsoft Authenticode
1.3.6.1.4.1.311.2.1.30|spcSipInfo|Microsoft Authenticode
1.3.6.1.4.1.311.2.3.1|spcPageHashesV1|Microsoft Authenticode
1.3.6.1.4.1.311.2.3.2|spcPageHashesV2|Microsoft Authenticode
1.3.6.1.4.1.311.2.4.1|spcNestedSignature|Microsoft Authenticode
1.3.6.1.4.1.311.3.2.1|spcTimeStampRequest|Microsoft Authenticode
1.3.6.1.4.1.311.3.3.1|spcRfc3161Timestamp|Microsoft Authenticode
1.3.6.1.4.1.311.10.1|msCertificateTrustList|Microsoft
1.3.6.1.4.1.311.12.1.1|msCatalogList|Microsoft
1.3.6.1.4.1.311.12.1.2|msCatalogListMember|Microsoft
1.3.6.1.4.1.311.12.1.3|msCatalogListMemberV2|Microsoft
1.3.6.1.4.1.311.12.2.1|msCatalogNameValue|Microsoft
1.3.6.1.4.1.311.12.2.2|msCatalogMemberInfo|Microsoft
1.3.6.1.4.1.311.12.2.3|msCatalogMemberInfoV2|Microsoft
1.3.6.1.4.1.311.16.4|msEncryptionKeyPreference|Microsoft
1.3.6.1.4.1.311.17.1|msKeyProviderName|Microsoft
1.3.6.1.4.1.311.17.2|msLocalMachineKeyset|Microsoft
2.16.840.1.113894.746875.1.1|oracleTrustedKeyUsage|Oracle
1.2.840.113554.1.2.2|gss-mech-krb5|RFC 1964
1.2.840.113554.1.2.2.1|gss-krb5-nt-principal-name|RFC 1964
1.3.6.1.5.5.2|gss-mech-spnego|RFC 4178
1.3.5.1.5.2|gss-mech-krb5-old|MIT Kerberos
1.3.6.1.5.2.5|gss-mech-iakerb|MIT Kerberos
1.2.840.48018.1.2.2|gss-mech-krb5-microsoft|Microsoft
1.2.840.113554.1.2.2.3|gss-mech-krb5-user-to-user|Microsoft
1.3.6.1.4.1.311.2.2.10|gss-mech-ntlm|Microsoft
1.3.6.1.4.1.311.2.2.30|gss-mech-negoex|Microsoft
1.2.840.113556.1.4.319|ldap-control-pagedResults|RFC 2696
1.2.840.113556.1.4.473|ldap-control-sortRequest|RFC 2891
1.2.840.113556.1.4.474|ldap-control-sortResponse|RFC 2891
1.3.6.1.4.1.4203.1.11.1|ldap-operation-passwordModify|RFC 3062
2.16.840.1.113730.3.4.2|ldap-control-manageDsaIT|RFC 3296
1.3.6.1.4.1.4203.1.10.1|ldap-control-subentries|RFC 3672
2.16.840.1.113730.3.4.15|ldap-control-authzIdResponse|RFC 3829
2.16.840.1.113730.3.4.16|ldap-control-authzIdRequest|RFC 3829
1.2.826.0.1.3344810.2.3|ldap-control-matchedValues|RFC 3876
1.3.6.1.1.8|ldap-operation-cancel|RFC 3909
2.16.840.1.113730.3.4.18|ldap-control-proxiedAuthorization|RFC 4370
1.3.6.1.4.1.1466.20036|ldap-notice-disconnection|RFC 4511
1.3.6.1.4.1.1466.20037|ldap-operation-startTLS|RFC 4511
1.3.6.1.1.14|ldap-feature-modifyIncrement|RFC 4525
1.3.6.1.4.1.4203.1.5.3|ldap-feature-absoluteFilters|RFC 4526
1.3.6.1.1.13.1|ldap-control-preRead|RFC 4527
1.3.6.1.1.13.2|ldap-control-postRead|RFC 4527
1.3.6.1.1.12|ldap-control-assertion|RFC 4528
1.3.6.1.4.1.4203.1.11.3|ldap-operation-whoAmI|RFC 4532
1.3.6.1.4.1.4203.1.9.1.1|ldap-control-syncRequest|RFC 4533
1.3.6.1.4.1.4203.1.9.1.2|ldap-control-syncState|RFC 4533
1.3.6.1.4.1.4203.1.9.1.3|ldap-control-syncDone|RFC 4533
1.3.6.1.4.1.4203.1.9.1.4|ldap-intermediate-syncInfo|RFC 4533
1.3.6.1.1.21.1|ldap-operation-startTransaction|RFC 5805
1.3.6.1.1.21.2|ldap-control-transactionSpecification|RFC 5805
1.3.6.1.1.21.3|ldap-operation-endTransaction|RFC 5805
1.3.6.1.1.21.4|ldap-notice-abortedTransaction|RFC 5805
1.3.6.1.1.22|ldap-control-dontUseCopy|RFC 6171
2.16.840.1.113730.3.4.9|ldap-control-vlvRequest|draft-ietf-ldapext-ldapv3-vlv
2.16.840.1.113730.3.4.10|ldap-control-vlvResponse|draft-ietf-ldapext-ldapv3-vlv
2.16.840.1.113730.3.4.3|ldap-control-persistentSearch|draft-ietf-ldapext-psearch
2.16.840.1.113730.3.4.7|ldap-control-entryChangeNotification|draft-ietf-ldapext-psearch
1.3.6.1.4.1.42.2.27.8.5.1|ldap-control-passwordPolicy|draft-behera-ldap-password-policy
1.2.840.113556.1.4.417|ldap-control-showDeleted|Microsoft MS-ADTS
1.2.840.113556.1.4.521|ldap-control-crossDomainMove|Microsoft MS-ADTS
1.2.840.113556.1.4.528|ldap-control-notification|Microsoft MS-ADTS
1.2.840.113556.1.4.529|ldap-control-extendedDn|Microsoft MS-ADTS
1.2.840.113556.1.4.619|ldap-control-lazyCommit|Microsoft MS-ADTS
1.2.840.113556.1.4.801|ldap-control-sdFlags|Microsoft MS-ADTS
1.2.840.113556.1.4.802|ldap-control-rangeOption|Microsoft MS-ADTS
1.2.840.113556.1.4.805|ldap-control-treeDelete|Microsoft MS-ADTS
1.2.840.113556.1.4.841|ldap-control-dirSync|Microsoft MS-ADTS
1.2.840.113556.1.4.970|ldap-control-getStats|Microsoft MS-ADTS
1.2.840.113556.1.4.1338|ldap-control-verifyName|Microsoft MS-ADTS
1.2.840.113556.1.4.1339|ldap-control-domainScope|Microsoft MS-ADTS
1.2.840.113556.1.4.1340|ldap-control-searchOptions|Microsoft MS-ADTS
1.2.840.113556.1.4.1413|ldap-control-permissiveModify|Microsoft MS-ADTS
1.2.840.113556.1.4.1504|ldap-control-attributeScopedQuery|Microsoft MS-ADTS
1.2.840.113556.1.4.1852|ldap-control-quota|Microsoft MS-ADTS
1.2.840.113556.1.4.2064|ldap-control-showRecycled|Microsoft MS-ADTS
1.2.840.113556.1.4.2065|ldap-control-showDeactivatedLink|Microsoft MS-ADTS
1.2.840.113556.1.4.2239|ldap-control-policyHints|Microsoft MS-ADTS
1.2.840.113556.1.4.1781|ldap-operation-fastBind|Microsoft MS-ADTS
1.2.840.113556.1.4.803|ldap-match-bitAnd|Microsoft MS-ADTS
1.2.840.113556.1.4.804|ldap-match-bitOr|Microsoft MS-ADTS
1.2.840.113556.1.4.1941|ldap-match-inChain|Microsoft MS-ADTS
1.3.6.1.4.1.11129.2.4.2|id-ct-precertificateSCTs|RFC 6962
1.3.6.1.4.1.11129.2.4.3|id-ct-precertificatePoison|RFC 6962
1.3.6.1.4.1.11129.2.4.4|id-kp-precertificateSigning|RFC 6962
1.3.6.1.4.1.11129.2.4.5|id-pkix-ocsp-SCTs|RFC 6962
1.3.6.1.5.5.7.4|id-it|RFC 9810
1.3.6.1.5.5.7.4.1|id-it-caProtEncCert|RFC 9810
1.3.6.1.5.5.7.4.2|id-it-signKeyPairTypes|RFC 9810
1.3.6.1.5.5.7.4.3|id-it-encKeyPairTypes|RFC 9810
1.3.6.1.5.5.7.4.4|id-it-preferredSymmAlg|RFC 9810
1.3.6.1.5.5.7.4.5|id-it-caKeyUpdateInfo|RFC 9810
1.3.6.1.5.5.7.4.6|id-it-currentCRL|RFC 9810
1.3.6.1.5.5.7.4.7|id-it-unsupportedOIDs|RFC 9810
1.3.6.1.5.5.7.4.10|id-it-keyPairParamReq|RFC 9810
1.3.6.1.5.5.7.4.11|id-it-keyPairParamRep|RFC 9810
1.3.6.1.5.5.7.4.12|id-it-revPassphrase|RFC 9810
1.3.6.1.5.5.7.4.16|id-it-suppLangTags|RFC 9810
1.3.6.1.5.5.7.4.17|id-it-caCerts|RFC 9810
1.3.6.1.5.5.7.4.18|id-it-rootCaKeyUpdate|RFC 9810
1.3.6.1.5.5.7.4.19|id-it-certReqTemplate|RFC 9810
1.3.6.1.5.5.7.4.20|id-it-rootCaCert|RFC 9810
1.3.6.1.5.5.7.4.22|id-it-crlStatusList|RFC 9810
1.3.6.1.5.5.7.4.23|id-it-crls|RFC 9810
2.5.4.9|id-at-streetAddress|X.520
2.5.4.13|id-at-description|X.520
2.5.4.15|id-at-businessCategory|X.520
2.5.4.16|id-at-postalAddress|X.520
2.5.4.17|id-at-postalCode|X.520
2.5.4.18|id-at-postOfficeBox|X.520
2.5.4.20|id-at-telephoneNumber|X.520
2.5.4.45|id-at-uniqueIdentifier|X.520
2.5.4.97|id-at-organizationIdentifier|X.520
0.9.2342.19200300.100.1.1|id-userid|RFC 4519
2.5.29.60|id-ce-expiredCertsOnCRL|X.509
2.5.29.72|id-ce-subjectAltPublicKeyInfo|X.509
2.5.29.73|id-ce-altSignatureAlgorithm|X.509
2.5.29.74|id-ce-altSignatureValue|X.509
2.23.140|ca-browser-forum|CA/Browser Forum
2.23.140.1.1|cabf-ev-guidelines|CA/Browser Forum
2.23.140.1.2.1|cabf-domain-validated|CA/Browser Forum
2.23.140.1.2.2|cabf-organization-validated|CA/Browser Forum
2.23.140.1.2.3|cabf-individual-validated|CA/Browser Forum
2.23.140.1.3|cabf-ev-code-signing|CA/Browser Forum
2.23.140.1.4.1|cabf-code-signing|CA/Browser Forum
2.23.140.1.4.2|cabf-timestamping|CA/Browser Forum
2.23.140.1.5.1.1|cabf-smime-mailbox-legacy|CA/Browser Forum
2.23.140.1.5.1.2|cabf-smime-mailbox-multipurpose|CA/Browser Forum
2.23.140.1.5.1.3|cabf-smime-mailbox-strict|CA/Browser Forum
2.23.140.1.5.2.1|cabf-smime-organization-legacy|CA/Browser Forum
2.23.140.1.5.2.2|cabf-smime-organization-multipurpose|CA/Browser Forum
2.23.140.1.5.2.3|cabf-smime-organization-strict|CA/Browser Forum
2.23.140.1.5.3.1|cabf-smime-sponsor-legacy|CA/Browser Forum
2.23.140.1.5.3.2|cabf-smime-sponsor-multipurpose|CA/Browser Forum
2.23.140.1.5.3.3|cabf-smime-sponsor-strict|CA/Browser Forum
2.23.140.1.5.4.1|cabf-smime-individual-legacy|CA/Browser Forum
2.23.140.1.5.4.2|cabf-smime-individual-multipurpose|CA/Browser Forum
2.23.140.1.5.4.3|cabf-smime-individual-strict|CA/Browser Forum
2.23.140.3.1|cabfOrganizationIdentifier|CA/Browser Forum
1.3.6.1.4.1.311.60.2.1.1|jurisdictionLocalityName|CA/Browser Forum
1.3.6.1.4.1.311.60.2.1.2|jurisdictionStateOrProvinceName|CA/Browser Forum
1.3.6.1.4.1.311.60.2.1.3|jurisdictionCountryName|CA/Browser Forum
0.4.0.1862.1.1|id-etsi-qcs-QcCompliance|ETSI EN 319 412-5
0.4.0.1862.1.2|id-etsi-qcs-QcLimitValue|ETSI EN 319 412-5
0.4.0.1862.1.3|id-etsi-qcs-QcRetentionPeriod|ETSI EN 319 412-5
0.4.0.1862.1.4|id-etsi-qcs-QcSSCD|ETSI EN 319 412-5
0.4.0.1862.1.5|id-etsi-qcs-QcPDS|ETSI EN 319 412-5
0.4.0.1862.1.6|id-etsi-qcs-QcType|ETSI EN 319 412-5
0.4.0.1862.1.6.1|id-etsi-qct-esign|ETSI EN 319 412-5
0.4.0.1862.1.6.2|id-etsi-qct-eseal|ETSI EN 319 412-5
0.4.0.1862.1.6.3|id-etsi-qct-web|ETSI EN 319 412-5
2.16.840.1.113730.1.1|netscapeCertType|Netscape
2.16.840.1.113730.1.13|netscapeComment|Netscape
2.16.840.1.113730.4.1|netscapeServerGatedCrypto|Netscape
1.3.6.1.4.1.311|microsoft|Microsoft
1.3.6.1.4.1.311.2.1.14|msExtensionRequest|Microsoft
1.3.6.1.4.1.311.10.3.1|msTrustListSigning|Microsoft
1.3.6.1.4.1.311.10.3.2|msTimeStampSigning|Microsoft
1.3.6.1.4.1.311.10.3.3|msServerGatedCrypto|Microsoft
1.3.6.1.4.1.311.10.3.4|msEncryptingFileSystem|Microsoft
1.3.6.1.4.1.311.10.3.5|msWhqlCrypto|Microsoft
1.3.6.1.4.1.311.10.3.6|msNt5Crypto|Microsoft
1.3.6.1.4.1.311.10.3.12|msDocumentSigning|Microsoft
1.3.6.1.4.1.311.10.3.13|msLifetimeSigning|Microsoft
1.3.6.1.4.1.311.13.2.1|msEnrollmentNameValuePair|Microsoft
1.3.6.1.4.1.311.13.2.2|msEnrollmentCspProvider|Microsoft
1.3.6.1.4.1.311.13.2.3|msOsVersion|Microsoft
1.3.6.1.4.1.311.20.2|msCertificateTemplateName|Microsoft
1.3.6.1.4.1.311.20.2.1|msEnrollmentAgent|Microsoft
1.3.6.1.4.1.311.20.2.2|msSmartcardLogon|Microsoft
1.3.6.1.4.1.311.20.2.3|msUserPrincipalName|Microsoft
1.3.6.1.4.1.311.21.1|msCaVersion|Microsoft
1.3.6.1.4.1.311.21.2|msPreviousCaCertificateHash|Microsoft
1.3.6.1.4.1.311.21.4|msCrlNextPublish|Microsoft
1.3.6.1.4.1.311.21.7|msCertificateTemplate|Microsoft
1.3.6.1.4.1.311.21.10|msApplicationPolicies|Microsoft
1.3.6.1.4.1.311.21.14|msPublishedCrlLocations|Microsoft
1.3.6.1.4.1.311.21.20|msRequestClientInfo|Microsoft
1.3.6.1.4.1.311.25.1|msNtdsReplication|Microsoft
1.3.6.1.4.1.311.25.2|msNtdsCaSecurityExtension|Microsoft
1.3.6.1.4.1.311.25.2.1|msNtdsObjectSid|Microsoft
1.3.6.1.2.1.100.1.1|transportDomainUdpIpv4|RFC 3419
1.3.6.1.2.1.100.1.2|transportDomainUdpIpv6|RFC 3419
1.3.6.1.2.1.100.1.5|transportDomainTcpIpv4|RFC 3419
1.3.6.1.2.1.100.1.6|transportDomainTcpIpv6|RFC 3419
1.3.6.1.6.3.12.1.4|snmpUnavailableContexts|RFC 3413
1.3.6.1.6.3.12.1.5|snmpUnknownContexts|RFC 3413`;
