<?xml version="1.0" encoding="UTF-8"?>
<!--
  How each event schema that servers hold differs from an edition in its makers' Java library, or from another version.
  derive.xsl applies the changes in order. BuiltInSchemas lists the versions, and BuiltInLibraryTest proves them.

  A path is the name of a type, a group or the element Event or Events, then those of the elements or the value within it.
  A last step of * is every child. Where a path is wanted, several may be given.

    add      puts its content before or after a path, at the end of what is in one, or else among the named types
    remove   takes out what is at a path
    change   gives it another type or count, or makes it abstract
    values   gives a type these values in place of its own

  What is added is an element, an attribute, a type, a pattern, some values, the usual Data elements (data), or what
  edition 4 has at a path (borrow). An element's count is ? for at most one, * for any number, + for at least one, and
  otherwise exactly one. It holds a string, unless it has a type or elements of its own. Its text is its documentation.
-->
<differences>
  <!-- What the editions leave out for clients, who are not to write it. -->
  <changes id="server">
    <add in="UserDetails">
      <element name="Id" count="?">The person's key in the directory that these details come from.</element>
      <element name="StaffNumber" count="?">The number by which the employer knows the person.</element>
      <element name="Surname" count="?">The person's family name.</element>
      <element name="Initials" count="?">The first letters of the person's names.</element>
      <element name="Title" count="?">A form of address, such as Dr.</element>
      <element name="GivenName" count="?">The person's first name.</element>
      <element name="KnownAs" count="?">What the person likes to be called.</element>
      <element name="PersonType" count="?">What the person is to the organisation, such as a visitor.</element>
      <element name="Group" count="?">The larger division in which the person works.</element>
      <element name="Unit" count="?">The team in which the person works.</element>
      <element name="Position" count="?">The post that the person holds.</element>
      <element name="Role" count="?">What the person does in that post.</element>
      <element name="GradeOfPost" count="?">How senior the post is.</element>
      <element name="EmploymentType" count="?">The terms on which the person works, such as part time.</element>
      <element name="EmploymentStatus" count="?">Whether the person is still employed, on leave and so on.</element>
      <element name="Nationality" count="?">The country of which the person is a citizen.</element>
      <element name="Location" count="?">Where the person usually works.</element>
      <element name="RoomNumber" count="?">The room in which the person usually works.</element>
      <element name="Phone" count="?">The number to ring first.</element>
      <element name="SecondaryPhone" count="?">The number to ring next.</element>
      <element name="SupervisorStaffNumber" count="?">The StaffNumber of whoever the person reports to.</element>
      <element name="OccupancyEndDate" type="xs:date" count="?">The person's last day in the post.</element>
      <element name="Organisation" count="?">Who employs the person.</element>
      <element name="HostOrganisation" count="?">Who the person is placed with, if not the employer.</element>
      <data/>
    </add>
  </changes>

  <version id="3.2.3" edition="3" with="server">
    <add before="Event/Classification">
      <element name="Id" count="?">Tells this event from all others.</element>
    </add>
    <remove at="Version/3.2.4"/>
  </version>

  <version id="3.1.2" from="3.2.3">
    <remove at="Location/Coordinates Coordinates Latitude Longitude"/>
    <values at="Version">3.0.0 3.1.0 3.1.1 3.1.2</values>
  </version>

  <version id="3.1.1" from="3.1.2">
    <remove at="Version/3.1.2"/>
  </version>

  <version id="3.0.0" from="3.1.1">
    <change type="xs:positiveInteger" at="Document/Pages Resource/RequestTime
        Resource/InboundSize Resource/InboundContentSize Resource/OutboundSize Resource/OutboundContentSize
        Event/EventDetail/Print/PrintJob/Pages Event/EventDetail/Print/PrintJob/Size"/>
    <remove at="ObjectOutcome/Data Event/EventDetail/Authenticate/Group Event/EventDetail/Print/PrintSettings/Data"/>
    <remove at="AuthenticateAction/ElevatePrivilege AuthenticateAction/Other"/>
    <remove at="PrintAction/PauseJob PrintAction/ResumeJob PrintAction/FailedPrint PrintAction/Other"/>
    <values at="Version">3.0.0</values>
    <add before="Version/3.0.0"><pattern>[0-9]+(\.[0-9]+)*</pattern></add>
  </version>

  <version id="3.4.2" from="3.2.3">
    <add>
      <borrow at="AccessControlGroups Approval ApprovalAction CountryTrigraph NetworkOutcome Organisation SearchResults Tag"/>
    </add>
    <change abstract="true" at="BaseAdvancedQueryItem BaseAdvancedQueryOperator BaseAntiMalware BaseChat BaseFile
        BaseMultiObject BaseNetwork BaseObject BaseOutcome"/>
    <add before="Event/Id"><borrow at="Event/Meta"/></add>
    <add after="Event/EventDetail/Receive"><borrow at="EventDetail/Approval"/></add>
    <remove at="Network/Outcome Network/Data"/>
    <change at="Event/EventDetail/Network/*" type="NetworkOutcome"/>
    <change at="Event/EventDetail/Alert/Network" type="Network"/>
    <remove at="BaseMultiObject/Association"/>
    <add before="BaseMultiObject/Banner"><borrow at="MultiObjectGroup/Association"/></add>
    <add after="BaseMultiObject/SearchResult"><borrow at="MultiObjectGroup/SearchResults"/></add>
    <add before="BaseObjectGroup/Type"><borrow at="BaseObjectGroup/Meta"/></add>
    <add in="BaseObjectGroup System">
      <element name="Tags" count="?">Labels by which it can be found or grouped.<borrow at="MetaDataTags/Tag"/></element>
    </add>
    <remove at="BaseFile/Hash"/>
    <add after="BaseFile/Media">
      <element name="Hash" count="?">A digest of the file's bytes.
        <attribute name="Type">The algorithm that made it, such as SHA-256.</attribute>
      </element>
    </add>
    <remove at="Classification Query"/>
    <add><borrow at="Classification Query"/></add>
    <add after="Location/Country"><borrow at="Location/State Location/City Location/Town"/></add>
    <add after="Location/TimeZone"><borrow at="Location/TimeZoneName"/></add>
    <add in="AuthenticateLogonType"><value>CachedRemoteInteractive CachedUnlock Proxy Other</value></add>
    <values at="Version">3.4.2</values>
  </version>

  <version id="4.0.0" edition="4" with="server">
    <add before="Events/Event">
      <element name="SharingData" type="AnyContent" count="?">The terms on which all of these events are shared with another system.</element>
    </add>
    <add after="Event/Classification">
      <element name="SharingData" type="AnyContent" count="?">The terms on which this event is shared with another system.</element>
    </add>
    <add after="System/Organisation">
      <element name="SecurityDomain" count="?">The zone of trust, such as a network, in which the system runs.</element>
    </add>
    <values at="Version">4.0.0</values>
  </version>

  <version id="4.1.0" from="4.0.0">
    <add in="AntiMalwareThreat EventSource/Door EventTime Location NetworkEventAction System
        BaseObjectGroup/Permissions/Permission"><data/></add>
    <add after="AnyContent/@Version">
      <attribute name="Id">Tells this content from any other beside it.</attribute>
    </add>
    <change at="BaseFile/Hash" count="*"/>
    <change at="Classification/PermittedOrganisations/PermittedOrganisation" count="+"/>
    <change at="Location/Floor" type="xs:string"/>
    <add after="Email/MimeType">
      <element name="Date" count="?">When the message says that it was sent, as its header gives it.</element>
    </add>
    <add>
      <type name="Unknown">
        <element name="Outcome" type="Outcome" count="?">Whether the action worked, and was allowed.</element>
        <data/>
      </type>
    </add>
    <change at="EventDetail/Unknown" type="Unknown"/>
    <add after="Update/After">
      <element name="Changes" count="?">Only what the update altered, for when the whole of Before is not known.
        <element name="Add" type="MultiObject" count="?">What was put in.</element>
        <element name="Replace" type="MultiObject" count="?">What was given a new value.</element>
        <element name="Remove" type="MultiObject" count="?">What was taken out.</element>
      </element>
    </add>
    <values at="PermissionAttribute">Author Create Delete Execute Owner Read Use Write</values>
    <add in="TermCondition"><value>In</value></add>
    <values at="Version">4.1.0</values>
  </version>
</differences>
